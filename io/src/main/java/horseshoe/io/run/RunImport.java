package horseshoe.io.run;

import horseshoe.core.BadInputException;
import horseshoe.core.PlanetSample;
import horseshoe.core.Snapshot;
import horseshoe.io.file.AtomicFolder;
import horseshoe.io.run.RunFolders.History;
import horseshoe.io.run.RunStatus.Engine;
import horseshoe.io.run.RunStatus.State;
import horseshoe.io.setup.SetupFile;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** Makes a run folder from a state and a history that come from elsewhere. */
record RunImport(SetupFile setup, Snapshot start, History history, String origin) {

  void into(Path folder) {
    if (!start.fields().mesh().atScale(1).equals(setup.setup().mesh().atScale(1))
        || start.fields().rings() != setup.setup().grid().nr()
        || start.planets().size() != setup.setup().planets().size()) {
      throw new BadInputException(origin + " does not have the grid and the planets of the setup");
    }
    RunFolders.requireFree(folder, setup);
    AtomicFolder.create(folder, this::write);
  }

  private void write(Path draft) {
    boolean logsMasses = IntStream.range(0, planets()).anyMatch(this::hadAnotherMass);
    var engine = new Engine("", "", "");
    try (RunLock lock = RunLock.acquire(draft, _ -> {});
        RunWriter writer =
            RunWriter.create(lock, setup, RunState.of(start), engine, origin, logsMasses)) {
      for (int i = 0; i < planets(); i++) {
        for (PlanetSample sample : earlier(i)) {
          writer.series().add(i, sample);
        }
      }
      history.vortensity().stream()
          .filter(sample -> sample.orbits() < start.orbits())
          .forEach(writer.series()::add);
      writer.series().force();
      writer.report(State.INTERRUPTED, "imported", start.orbits(), start.steps());
    }
  }

  private int planets() {
    return Math.min(history.planets().size(), start.planets().size());
  }

  /** A planet's samples before the start, each with its mass stated. */
  private List<PlanetSample> earlier(int planet) {
    return history.planets().get(planet).stream()
        .filter(sample -> sample.orbits() < start.orbits())
        .map(
            sample ->
                Double.isNaN(sample.mass()) ? sample.withMass(planned(planet, sample)) : sample)
        .toList();
  }

  private boolean hadAnotherMass(int planet) {
    return earlier(planet).stream().anyMatch(sample -> sample.mass() != planned(planet, sample));
  }

  private double planned(int planet, PlanetSample sample) {
    return setup.setup().planets().get(planet).massRatioAt(sample.orbits());
  }
}
