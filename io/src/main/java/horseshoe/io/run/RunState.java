package horseshoe.io.run;

import horseshoe.core.Fields;
import horseshoe.core.Mesh;
import horseshoe.core.PlanetState;
import horseshoe.core.Snapshot;
import java.util.List;

/**
 * A {@link Snapshot} whose gas is fetched a few rings at a time, so that saving a run takes no
 * second copy of its fields.
 *
 * @param mesh the mesh at this time, which is not the setup's once it has followed a planet
 */
public record RunState(
    double orbits,
    long steps,
    double frameRate,
    double frameAngle,
    double floorMass,
    List<PlanetState> planets,
    Mesh mesh,
    Rings rings) {

  /** A source of the gas. */
  @FunctionalInterface
  public interface Rings {
    /** A band that holds at least these rings. */
    Fields read(int first, int count);
  }

  /** The state that a snapshot holds. */
  public static RunState of(Snapshot snapshot) {
    return new RunState(
        snapshot.orbits(),
        snapshot.steps(),
        snapshot.frameRate(),
        snapshot.frameAngle(),
        snapshot.floorMass(),
        snapshot.planets(),
        snapshot.fields().mesh(),
        (_, _) -> snapshot.fields());
  }
}
