package horseshoe.validation.compare;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import horseshoe.tracks.TrackModel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;

/**
 * A model's place in the ranking over some runs.
 *
 * @param rank from 1; 0 for the calibrated model, which was fitted to these runs and is not ranked
 * @param errors the rms over the runs in which it did not run away
 * @param runaways the number of runs in which it did
 */
public record Standing(int rank, TrackModel model, String name, Errors errors, int runaways) {

  /**
   * Ranks models by the mean of their places in radius, rate and ratio. Fewer runaways come first,
   * and the radius settles a tie. The calibrated model is listed last.
   */
  public static List<Standing> rank(List<Comparison> comparisons) {
    List<Standing> models = new ArrayList<>();
    List<Standing> calibrated = new ArrayList<>();
    comparisons.stream()
        .collect(groupingBy(Comparison::name, LinkedHashMap::new, toList()))
        .values()
        .forEach(runs -> (runs.getFirst().calibrated() ? calibrated : models).add(pool(runs)));
    List<Standing> ranking = new ArrayList<>();
    models.stream()
        .sorted(
            Comparator.comparingInt(Standing::runaways)
                .thenComparingDouble(model -> model.meanPlaceAmong(models))
                .thenComparingDouble(model -> model.errors.radius()))
        .forEachOrdered(
            m ->
                ranking.add(
                    new Standing(ranking.size() + 1, m.model, m.name, m.errors, m.runaways)));
    ranking.addAll(calibrated);
    return ranking;
  }

  private static Standing pool(List<Comparison> runs) {
    return new Standing(
        0,
        runs.getFirst().model(),
        runs.getFirst().name(),
        Errors.pooled(runs.stream().map(Comparison::errors).toList()),
        (int) runs.stream().filter(Comparison::runsAway).count());
  }

  /** In a quantity that it does not predict, a model comes last: NaN sorts after every number. */
  private double meanPlaceAmong(List<Standing> models) {
    return Errors.QUANTITIES.stream()
        .map(Comparator::comparingDouble)
        .mapToLong(
            order ->
                models.stream()
                    .filter(
                        other ->
                            other.runaways <= runaways && order.compare(other.errors, errors) < 0)
                    .count())
        .average()
        .orElseThrow();
  }
}
