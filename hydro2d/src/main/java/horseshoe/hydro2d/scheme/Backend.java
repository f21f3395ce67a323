package horseshoe.hydro2d.scheme;

import horseshoe.core.DiscSample;
import horseshoe.core.Fields;
import java.util.Optional;

/**
 * Holds the gas and advances it. The state is Σ, v_r and the inertial v_φ, and nothing else: a back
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

  /** Fills a {@link Survey}, with the planets where the {@link Step} has them at its end. */
  void survey(double[] step, double[] survey);

  /** Takes one {@link Step}, and then fills a {@link Survey} of the new state. */
  void advance(double[] step, double[] survey);

  /** The disc's mass and angular momentum, labelled with the given time. */
  DiscSample totals(double orbits);

  @Override
  void close();
}
