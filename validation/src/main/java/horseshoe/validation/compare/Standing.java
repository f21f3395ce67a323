package horseshoe.validation.compare;

import horseshoe.tracks.TrackModel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A model's place in the ranking over some runs.
 *
 * @param rank from 1; 0 for a calibrated model, which was fitted to these runs and is not ranked
 * @param meanPlace the mean of its places in radius, rate and ratio over the runs; NaN if unranked
 * @param errors the rms over all the runs, those in which it ran away included
 * @param runaways the number of runs in which it did
 */
public record Standing(
    int rank, TrackModel model, String name, double meanPlace, Errors errors, int runaways) {

  /**
   * Ranks models by their mean place, and by the error in radius if that ties. A model comes last
   * in a run in which it runs away, and in a quantity that it does not predict. The calibrated
   * models are listed at the end.
   *
   * @param runs for each run, the same models in the same order
   */
  public static List<Standing> rank(List<List<Comparison>> runs) {
    List<Standing> sorted =
        IntStream.range(0, runs.isEmpty() ? 0 : runs.getFirst().size())
            .mapToObj(index -> unranked(runs, index))
            .sorted(
                Comparator.comparingDouble(Standing::meanPlace)
                    .thenComparingInt(Standing::runaways)
                    .thenComparingDouble(model -> model.errors.radius()))
            .toList();
    List<Standing> ranking = new ArrayList<>();
    for (Standing m : sorted) {
      int rank = Double.isNaN(m.meanPlace) ? 0 : ranking.size() + 1;
      ranking.add(new Standing(rank, m.model, m.name, m.meanPlace, m.errors, m.runaways));
    }
    return ranking;
  }

  private static Standing unranked(List<List<Comparison>> runs, int index) {
    List<Comparison> own = runs.stream().map(run -> run.get(index)).toList();
    double meanPlace =
        runs.stream()
            .flatMap(run -> Errors.QUANTITIES.stream().map(q -> place(run.get(index), run, q)))
            .mapToLong(place -> place)
            .average()
            .orElseThrow();
    return new Standing(
        0,
        own.getFirst().model(),
        own.getFirst().name(),
        own.getFirst().calibrated() ? Double.NaN : meanPlace,
        Errors.pooled(own.stream().map(Comparison::errors).toList()),
        (int) own.stream().filter(Comparison::runsAway).count());
  }

  private static long place(
      Comparison model, List<Comparison> run, ToDoubleFunction<Errors> quantity) {
    List<Comparison> rivals = run.stream().filter(other -> !other.calibrated()).toList();
    double error = quantity.applyAsDouble(model.errors());
    if (model.runsAway() || Double.isNaN(error)) {
      return rivals.size();
    }
    return 1
        + rivals.stream()
            .filter(other -> !other.runsAway() && quantity.applyAsDouble(other.errors()) < error)
            .count();
  }
}
