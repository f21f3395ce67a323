package horseshoe.validation.compare;

import horseshoe.validation.memory.Stretch;
import horseshoe.validation.memory.TimeFunction;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The root-mean-square differences between a 1D model and 2D, over stretches of 50 orbits; NaN
 * where the model predicts nothing.
 *
 * @param radius in r_p, in units of r₀
 * @param rate in ṙ, as a fraction of the 2D run's rms ṙ
 * @param ratio in I_lib/I_cross
 */
public record Errors(double radius, double rate, double ratio) {
  static final List<ToDoubleFunction<Errors>> QUANTITIES =
      List.of(Errors::radius, Errors::rate, Errors::ratio);

  private static final double STRETCH_ORBITS = 50;

  /** A short run gets shorter stretches. */
  private static final int FEWEST_STRETCHES = 4;

  /**
   * {@code lastPace} is the change of radius an orbit by which the model is judged after its end.
   */
  static Errors between(
      SmoothedTrack model, double lastPace, SmoothedTrack simulated, Stretch compared) {
    List<Stretch> stretches =
        compared.parts(
            (int) Math.max(FEWEST_STRETCHES, Math.round(compared.length() / STRETCH_ORBITS)));
    var after = new Stretch(model.radius().end(), Double.POSITIVE_INFINITY);
    return new Errors(
        rms(stretches, s -> model.radius().at(s.to()) - simulated.radius().at(s.to())),
        rms(
                stretches,
                s ->
                    change(model.radius(), s)
                        + lastPace * after.overlap(s)
                        - change(simulated.radius(), s))
            / rms(stretches, s -> change(simulated.radius(), s)),
        rms(
            stretches,
            s -> model.ratio().mean(s.from(), s.to()) - simulated.ratio().mean(s.from(), s.to())));
  }

  /** The rms over several runs. None is left out, so one that is NaN makes it NaN. */
  static Errors pooled(List<Errors> runs) {
    return new Errors(rms(runs, Errors::radius), rms(runs, Errors::rate), rms(runs, Errors::ratio));
  }

  private static double change(TimeFunction radius, Stretch stretch) {
    return radius.at(stretch.to()) - radius.at(stretch.from());
  }

  private static <T> double rms(List<T> items, ToDoubleFunction<T> quantity) {
    return Math.sqrt(
        items.stream().mapToDouble(quantity).map(x -> x * x).average().orElse(Double.NaN));
  }
}
