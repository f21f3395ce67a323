package horseshoe.validation.memory;

import horseshoe.core.Disc;
import horseshoe.core.Units;
import horseshoe.core.VortensitySample;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The time τ in which the trapped gas relaxes to the disc at the planet's radius: dI_lib/dt =
 * −(I_lib − I_p)/τ, integrated over most of the run, with I_p ∝ r^k from the first sample.
 *
 * <p>It is the memory time of a run that has settled. It needs neither the crossing gas nor the
 * rate, nor that the start is forgotten. Nor does it need a viscosity, so a run with none gives the
 * grid's own diffusion. But it takes the disc to be unchanged, so its error holds the shifts when
 * I_p comes from the viscous disc, and from the crossing gas.
 */
final class Relaxation {
  /** The libration times in which the trapped gas first gets mixed along its streamlines. */
  private static final double SETTLING = 1.5;

  private final TimeFunction trapped;
  private final TimeFunction excess;

  /** {@code disc} gives I_p at a sample. */
  private Relaxation(List<VortensitySample> samples, ToDoubleFunction<VortensitySample> disc) {
    trapped = TimeFunction.of(samples, VortensitySample::orbits, VortensitySample::trapped);
    excess =
        TimeFunction.of(
            samples, VortensitySample::orbits, s -> s.trapped() - disc.applyAsDouble(s));
  }

  /** From the time asked for, or else from when the gas has settled, to the late stretch's end. */
  static Stretch stretch(Observations seen, Method method, @Nullable Double from) {
    double start = from != null ? from : SETTLING * seen.scalesAt(0).librationTime() / Units.ORBIT;
    double margin = method.smoothing() / 2;
    return new Stretch(
        Math.max(start, margin), Math.min(method.lateTo(), seen.span().to() - margin));
  }

  /** τ in orbits. It is undefined for a run that lacks its start or has no gradient to tell by. */
  static Estimate estimate(
      Observations seen, Method method, @Nullable Double from, List<VortensitySample> samples) {
    Disc disc = seen.setup().disc();
    double k = 1.5 - disc.sigmaSlope();
    Stretch stretch = stretch(seen, method, from);
    if (samples.getFirst().orbits() > 0
        || Math.abs(k) < Inversion.FLAT
        || !seen.setup().planet().migrates()
        || !(stretch.length() > 0)) {
      return Estimate.UNDEFINED;
    }
    var undisturbed = new UndisturbedDisc(disc);
    double side = method.outward() ? 1 : -1;
    var powerLaw = anchored(samples, s -> Math.pow(s.planetRadius(), k));
    var viscous =
        anchored(samples, s -> undisturbed.inverseVortensity(s.planetRadius(), s.orbits()));
    var crossing =
        new Relaxation(
            samples,
            s ->
                s.crossing()
                    / (1 + side * k * seen.scalesAt(s.orbits()).halfWidth() / s.planetRadius()));
    double window = method.smoothing();
    double time = powerLaw.time(stretch, window);
    List<Stretch> halves = stretch.parts(2);
    return new Estimate(
        time,
        Math.abs(powerLaw.time(halves.get(0), window) - powerLaw.time(halves.get(1), window)) / 2,
        Math.abs(crossing.time(stretch, window) - time),
        Math.abs(powerLaw.time(stretch, window / 2) - time),
        Math.abs(viscous.time(stretch, window) - time),
        Math.abs(time) * GridDiffusion.overViscosity(seen, stretch.middle()));
  }

  /** With an I_p of this shape that equals I_lib at the start. */
  private static Relaxation anchored(
      List<VortensitySample> samples, ToDoubleFunction<VortensitySample> shape) {
    double unit = samples.getFirst().trapped() / shape.applyAsDouble(samples.getFirst());
    return new Relaxation(samples, s -> unit * shape.applyAsDouble(s));
  }

  /** The ends are averaged over a window, to be rid of the librations. */
  private double time(Stretch stretch, double window) {
    double fall = trapped.smoothed(stretch.from(), window) - trapped.smoothed(stretch.to(), window);
    return excess.mean(stretch.from(), stretch.to()) * stretch.length() / fall;
  }
}
