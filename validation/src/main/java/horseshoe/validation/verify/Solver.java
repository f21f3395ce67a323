package horseshoe.validation.verify;

import horseshoe.core.Fields;
import horseshoe.core.PlanetState;
import horseshoe.core.Setup;
import horseshoe.core.Snapshot;
import horseshoe.hydro2d.BackendChoice;
import horseshoe.hydro2d.Simulation;
import horseshoe.hydro2d.orbits.Course;
import java.util.List;

/** The back end under test, and how finely the problems are to be resolved on it. */
record Solver(BackendChoice choice, int refinement) {

  /** A number of cells or of steps, given its usual value. */
  int refined(int usual) {
    return usual * refinement;
  }

  /** A run from the setup's own disc. */
  Simulation start(Setup setup) {
    return Simulation.start(setup, choice);
  }

  /** A run from other gas than the setup's disc. It takes no sample at t = 0. */
  Simulation start(Setup setup, Flow flow) {
    List<PlanetState> planets = setup.planets().stream().map(Course::initialState).toList();
    double frameRate = Course.initialFrameRate(setup);
    return Simulation.resume(
        setup, new Snapshot(0, 0, frameRate, 0, planets, flow.on(setup)), choice);
  }

  /** What has become of a flow at the end of the setup's run. */
  Fields evolve(Setup setup, Flow flow) {
    try (Simulation simulation = start(setup, flow)) {
      simulation.run(_ -> {});
      return simulation.snapshot().fields();
    }
  }
}
