package horseshoe.model1d;

import static horseshoe.model1d.Gap.MIDDLE;
import static horseshoe.model1d.Gap.RINGS;
import static horseshoe.model1d.Gap.SPACING;

/**
 * The equation of a {@link Gap}, factorised for implicit steps. Primes are derivatives in y.
 *
 * <pre>
 * ∂g/∂t = −(dy/dt) g′ + αΩ (g + 2s)″ + source,   s − s″ = g
 * </pre>
 *
 * <p>The wake carries the one-sided torque T away from the planet, steepens, and gives it to the
 * gas in a shock. That gas moves away from the orbit, and the source is the divergence of its flux.
 */
final class GapEquation {
  // What is left of the wake is given up smoothly between these distances, inside the last ring.
  private static final double FADE_FROM = 7;
  private static final double FADE_TO = 11;

  private final double inverseStep;
  private final BlockTridiagonal system = new BlockTridiagonal(RINGS, 2);
  private final double[] source = new double[2 * RINGS];

  /** The system for a planet that moves at a rate, under conditions without a gap. */
  GapEquation(KinematicSettings settings, Conditions conditions, double rate, double step) {
    inverseStep = 1 / step;
    double r = conditions.radius();
    double h = conditions.thickness();
    double diffusion = conditions.viscosity() / (h * r * h * r);
    double curvature = 1 / (SPACING * SPACING);
    for (int ring = 0; ring < RINGS; ring++) {
      double y = (ring - MIDDLE) * SPACING;
      double speed = ((conditions.gasSpeed() - rate) / h - y * conditions.flaring() * rate) / r;
      double carried = speed / (2 * SPACING);
      // Centred differences, but upwind beyond the wake, so that the old gap can leave the rings.
      double spread =
          Math.max(diffusion * curvature, Math.abs(y) > FADE_FROM ? Math.abs(carried) : 0);
      int g = 2 * ring;
      int s = g + 1;
      system.add(g, g, inverseStep + 2 * spread + 2 * diffusion);
      system.add(g, s, -2 * diffusion);
      system.setNeighbours(g, -spread - carried, -spread + carried);
      system.add(s, s, 1 + 2 * curvature);
      system.add(s, g, -1);
      system.setNeighbours(s, -curvature, -curvature);
    }
    system.factorise();
    addSource(settings, conditions);
  }

  /** The gap's values after a backward-Euler step. */
  double[] after(double[] before) {
    double[] right = source.clone();
    for (int g = 0; g < right.length; g += 2) {
      right[g] += inverseStep * before[g];
    }
    return system.solve(right);
  }

  /** source = T/(π Σ r⁴ Ω h²) (r/r_p)^(β − 2) [−(r/r_p)^(−1/2) share′]′. */
  private void addSource(KinematicSettings settings, Conditions conditions) {
    double h = conditions.thickness();
    double q = conditions.massRatio();
    double softening = settings.staticTorque().softening() * conditions.disc().aspectRatio() / h;
    double shock = settings.shockDistance() * Math.pow(h * h * h / q, 0.4);
    double scale = q * q / (Math.PI * Math.pow(h, 5) * Math.pow(conditions.radius(), 1.5));
    // The two sides' torques differ by the Lindblad torque.
    double mean = WakeTorque.oneSided(softening);
    double difference = -h * WakeTorque.of(conditions.disc(), softening);
    for (int side = -1; side <= 1; side += 2) {
      double torque = mean + side * difference / 2;
      double share = 1;
      double flux = 0;
      for (int n = 0; n < MIDDLE; n++) {
        double y = side * n * SPACING;
        double nextShare = share((n + 1) * SPACING, shock);
        double nextFlux =
            (share - nextShare) / SPACING * Math.exp(-h * (y + side * SPACING / 2) / 2);
        double thinness = Math.exp((conditions.disc().densitySlope() - 2) * h * y);
        source[2 * (MIDDLE + side * n)] += scale * torque * thinness * (nextFlux - flux) / SPACING;
        share = nextShare;
        flux = nextFlux;
      }
    }
  }

  /**
   * The share of T that the wake still carries at a distance. Weak shocks give the powers: the
   * shock's distance goes as (q/h³)^(−2/5), and the flux beyond it as the distance^(−5/4).
   */
  private static double share(double distance, double shock) {
    double ratio = distance / shock;
    double faded = Math.clamp((distance - FADE_FROM) / (FADE_TO - FADE_FROM), 0, 1);
    return (1 - faded * faded * (3 - 2 * faded))
        / Math.sqrt(Math.sqrt(1 + ratio * ratio * ratio * ratio * ratio));
  }
}
