package horseshoe.io.run;

import static horseshoe.io.text.Numbers.rounded;

import horseshoe.core.Grid;
import horseshoe.core.PlanetSample;
import horseshoe.core.Setup;
import horseshoe.core.VortensitySample;
import horseshoe.io.file.Listing;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Holds the parts of a run folder against each other, and leaves a note where they disagree. */
record CrossChecks(
    RunLayout layout, Setup setup, List<List<PlanetSample>> planets, Consumer<String> notes) {

  /** Relative: more than a spreadsheet's or thin-run's rounding. */
  private static final double TOLERANCE = 1e-5;

  /** A finished run's series end where it did. */
  void compareEnd(RunStatus status) {
    for (int i = 0; i < planets.size() && status.state() == RunStatus.State.FINISHED; i++) {
      List<PlanetSample> samples = planets.get(i);
      if (!samples.isEmpty() && differ(samples.getLast().orbits(), status.orbits())) {
        notes.accept(
            "%s ends at orbit %s, but run.json says that the run finished at %s"
                .formatted(
                    layout.planet(i),
                    rounded(samples.getLast().orbits(), 7),
                    rounded(status.orbits(), 7)));
      }
    }
  }

  /** The planets of a saved state are where the series have them. */
  void compareState(StateReader.Summary state) {
    for (int i = 0; i < Math.min(planets.size(), state.planets().size()); i++) {
      compareRadius(i, state.orbits(), state.planets().get(i).radius(), state.file())
          .ifPresent(notes);
    }
  }

  /** The vortensity was taken on the first planet's orbit. */
  void compareRadii(List<VortensitySample> vortensity) {
    vortensity.stream()
        .filter(_ -> !planets.isEmpty())
        .flatMap(
            sample ->
                compareRadius(0, sample.orbits(), sample.planetRadius(), layout.vortensity())
                    .stream())
        .findFirst()
        .ifPresent(notes);
  }

  private Optional<String> compareRadius(int planet, double orbits, double radius, Path other) {
    return sampleAt(planet, orbits)
        .filter(sample -> differ(sample.r(), radius))
        .map(
            sample ->
                "%s has r = %s at orbit %s, but %s has %s: they may be from different runs"
                    .formatted(
                        layout.planet(planet),
                        rounded(sample.r(), 7),
                        rounded(orbits, 7),
                        other,
                        rounded(radius, 7)));
  }

  /** There is no series of a planet that the setup lacks. */
  void countPlanets() {
    if (Listing.exists(layout.planet(planets.size()))) {
      notes.accept(
          layout.planet(planets.size())
              + " is of a planet that the setup does not have, and is left out");
    }
  }

  /** Names each planet that was on the grid and left it. */
  void findDepartures() {
    for (int i = 0; i < planets.size(); i++) {
      int planet = i;
      planets.get(i).stream()
          .dropWhile(sample -> !isOnGrid(sample.orbits(), sample.r()))
          .filter(sample -> !isOnGrid(sample.orbits(), sample.r()))
          .findFirst()
          .ifPresent(
              sample ->
                  notes.accept(
                      "planet %s left the grid at orbit %s, at r = %s"
                          .formatted(planet, rounded(sample.orbits(), 7), rounded(sample.r(), 4))));
    }
  }

  /** The samples without those that format 1 logged, from the nearest ring, off the grid. */
  List<VortensitySample> onGrid(List<VortensitySample> vortensity) {
    Predicate<VortensitySample> isSound =
        sample -> isOnGrid(sample.orbits(), sample.planetRadius());
    return vortensity.stream().allMatch(isSound)
        ? vortensity
        : vortensity.stream().filter(isSound).toList();
  }

  private boolean isOnGrid(double orbits, double r) {
    Grid grid = setup.grid();
    if (!grid.follows()) {
      return r >= grid.rMin() && r <= grid.rMax();
    }
    return sampleAt(0, orbits)
        .map(first -> r >= grid.rMin() * first.a() && r <= grid.rMax() * first.a())
        .orElse(true);
  }

  private Optional<PlanetSample> sampleAt(int planet, double orbits) {
    List<PlanetSample> samples = planets.get(planet);
    var key = new PlanetSample(orbits, 0, 0, 0, 0, 0);
    int index =
        Collections.binarySearch(samples, key, Comparator.comparingDouble(PlanetSample::orbits));
    return index < 0 ? Optional.empty() : Optional.of(samples.get(index));
  }

  private static boolean differ(double one, double other) {
    return Math.abs(one - other) > TOLERANCE * Math.abs(other);
  }
}
