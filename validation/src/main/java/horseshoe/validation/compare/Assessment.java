package horseshoe.validation.compare;

import horseshoe.tracks.TrackModel;
import horseshoe.validation.memory.Caveat.Cause;
import horseshoe.validation.memory.Measurement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Some measured runs, the memory factor fitted to them, and every 1D model held against each.
 *
 * @param ranking over the {@link #fairest} runs
 * @param ladders the cases that were run on several grids, the longest ladder first
 */
public record Assessment(
    List<Run> runs,
    Optional<Calibration> calibration,
    List<Standing> ranking,
    List<Ladder> ladders) {

  /**
   * One of the runs.
   *
   * @param number its place among them, from 1
   * @param models empty if the 1D model does not apply, as to a held planet
   */
  public record Run(int number, Measurement measurement, List<Comparison> models) {

    /** Whether the run is long enough to judge the models, and its physics what they cover. */
    public boolean isFairTest() {
      return !models.isEmpty()
          && Stream.of(
                  Cause.SHORT_RUN,
                  Cause.MASSIVE_PLANET,
                  Cause.ECCENTRIC_ORBIT,
                  Cause.SEVERAL_PLANETS,
                  Cause.DUST_FEEDBACK,
                  Cause.ENERGY_EQUATION,
                  Cause.LED_PLANET,
                  Cause.OPEN_EDGE)
              .noneMatch(measurement::has);
    }

    /** The models' ranking in this run alone. */
    public List<Standing> ranking() {
      return Standing.rank(List.of(models));
    }

    /** A model with the setup's own factors. */
    public Optional<Comparison> model(TrackModel model) {
      return models.stream().filter(each -> each.model() == model).findFirst();
    }
  }

  /** Fits the factor, and runs every model on every run's disc. */
  public static Assessment of(List<Measurement> measurements) {
    Optional<Calibration> calibration = Calibration.of(measurements);
    Optional<Double> fitted = fittedFactor(calibration);
    List<Run> runs =
        IntStream.range(0, measurements.size())
            .parallel()
            .mapToObj(
                i -> new Run(i + 1, measurements.get(i), compare(measurements.get(i), fitted)))
            .toList();
    List<List<Comparison>> ranked =
        fairest(runs).stream().map(Run::models).filter(models -> !models.isEmpty()).toList();
    return new Assessment(runs, calibration, Standing.rank(ranked), Ladder.among(measurements));
  }

  /**
   * The runs that are fair tests of the models, or all of them if none is. Of a case that was run
   * on several grids, only the run that shows most of it is taken.
   */
  public List<Run> fairest() {
    return fairest(runs);
  }

  private static List<Run> fairest(List<Run> runs) {
    List<Run> fair = runs.stream().filter(Run::isFairTest).toList();
    List<Run> pool = fair.isEmpty() ? runs : fair;
    List<Measurement> measured = pool.stream().map(Run::measurement).toList();
    return pool.stream()
        .filter(run -> !Cases.isOutdone(run.measurement(), measured, Cases.BY_REACH))
        .toList();
  }

  /** The factor of the calibrated model, which a mere lower bound does not give. */
  public Optional<Double> fittedFactor() {
    return fittedFactor(calibration);
  }

  private static Optional<Double> fittedFactor(Optional<Calibration> calibration) {
    return calibration
        .filter(fit -> fit.basis() != Calibration.Basis.LOWER_BOUND)
        .map(Calibration::factor);
  }

  /** Whether the calibration rests on a run. */
  @SuppressWarnings("ReferenceEquality") // Equality would compare every sample.
  public boolean isCalibratedOn(Run run) {
    return calibration.stream()
        .flatMap(fit -> fit.used().stream())
        .anyMatch(used -> used == run.measurement());
  }

  private static List<Comparison> compare(Measurement run, Optional<Double> fitted) {
    List<Comparison> models = new ArrayList<>();
    if (Comparison.applies(run.setup())) {
      for (TrackModel model : TrackModel.values()) {
        models.add(Comparison.of(run, model));
      }
      fitted.ifPresent(factor -> models.add(Comparison.withMemoryFactor(run, factor)));
    }
    return models;
  }
}
