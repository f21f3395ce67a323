package horseshoe.hydro2d.backend;

import horseshoe.core.DiscSample;
import horseshoe.core.Fields;
import horseshoe.hydro2d.layout.Step;
import horseshoe.hydro2d.layout.Survey;
import horseshoe.hydro2d.orbits.Clock;
import horseshoe.hydro2d.orbits.Course;
import java.util.Optional;

/**
 * Holds the gas and advances it. The state is the setup's declared fields and nothing else: a back
 * end that loads what another of its kind has read goes on to the same bits.
 */
public interface Backend extends AutoCloseable {
  /** The name by which a user chooses it. */
  String name();

  /** What it runs on, in words. */
  String device();

  /** A sentence for the user if it will be far slower here than it should be. */
  default Optional<String> warning() {
    return Optional.empty();
  }

  /** Replaces some rings of the state. {@link #survey} must be called before the next step. */
  void load(Fields band);

  /** A copy of {@code count} rings of the state, from ring {@code first} on. */
  Fields read(int first, int count);

  /**
   * Fills the ghosts and a {@link Survey}, with the mesh and the planets as the {@link Step} has
   * them at its end.
   */
  void survey(double[] step, double[] survey);

  /** Takes one {@link Step}, and then fills a {@link Survey} of the new state. */
  void advance(double[] step, double[] survey);

  /** Takes up to {@code steps} steps of a course, and fewer if it stops. */
  default void advance(Course course, int steps) {
    for (int taken = 0; taken < steps && !course.stopped(); taken++) {
      Clock.begin(course.clock, course.rules, course.survey, course.step);
      advance(course.step, course.survey);
      Clock.end(course.clock, course.rules, course.survey);
    }
  }

  /** How many steps it would rather take without being looked at. */
  default int stepsAtOnce() {
    return 1;
  }

  /** The mass and angular momentum of the gas and the dusts, labelled with the given time. */
  DiscSample totals(double orbits);

  @Override
  void close();
}
