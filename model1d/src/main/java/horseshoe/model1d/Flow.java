package horseshoe.model1d;

import static horseshoe.model1d.FlowGrid.INNER;
import static horseshoe.model1d.FlowGrid.OUTER;

import horseshoe.core.HorseshoeScales;

/**
 * The prescribed flow past a planet under fixed conditions, and the torque of the gas in it.
 *
 * <p>The gas carries v, its vortensity over that of the disc without the planet, less 1. Where x_s
 * is below the scale height, pressure keeps Σ smooth and v is all vorticity. So it is v that
 * diffuses, and to which the torque is proportional, and not the inverse vortensity.
 */
final class Flow {
  // How far from the planet an island of trapped gas is measured, in radians.
  private static final double ISLAND = 0.5;

  // The most by which an island may change x_s², beyond which the estimate of that means little.
  private static final double MOST_DEEPENING = 3;

  private final FlowGrid grid;
  private final Conditions conditions;
  private final StaticTorque.Parts parts;
  private final double flowFactor;
  private final double lindblad;
  private final double gasSpeed;
  private final HorseshoeScales scales;

  // The planet-free vortensity at each trapped pair's +ξ, over that at the planet: e^(−k x/r).
  private final double[] background;

  /** The flow under conditions that know of no gap, with this gas's gap and breadth. */
  Flow(KinematicSettings settings, Conditions free, StirredGas gas) {
    this.grid = settings.grid();
    this.conditions = gas.gap().around(free);
    this.gasSpeed = free.gasSpeed();
    this.flowFactor = settings.flowFactor();
    parts =
        settings
            .staticTorque()
            .at(conditions.disc(), conditions.gas(), conditions.massRatio(), conditions.radius());
    double breadth = gas.breadth();
    scales =
        new HorseshoeScales(
            parts.scales().halfWidth() * breadth,
            parts.scales().librationTime() / breadth,
            parts.scales().viscousTime() * breadth * breadth);
    lindblad =
        WakeTorque.of(conditions.disc(), settings.staticTorque().softening())
            / conditions.gas().effectiveGamma(conditions.disc().aspectRatio());
    double slope = conditions.disc().inverseVortensitySlope() * halfWidth() / conditions.radius();
    background = new double[grid.trappedPairs()];
    for (int j = 0; j < background.length; j++) {
      background[j] = Math.exp(-slope * grid.centre(j));
    }
  }

  FlowGrid grid() {
    return grid;
  }

  Conditions conditions() {
    return conditions;
  }

  HorseshoeScales scales() {
    return scales;
  }

  double halfWidth() {
    return scales.halfWidth();
  }

  /** The planet-free vortensity in a trapped row, over that at the planet. */
  double background(int pair, int side) {
    return side == OUTER ? background[pair] : 1 / background[pair];
  }

  double gasSpeed() {
    return gasSpeed;
  }

  /**
   * −d ln ξ/d ln r of trapped gas as the planet moves. The rows follow x_s ∝ r^(1 − f/2), whereas a
   * loop of gas keeps its mass, which makes its width go as 1/(r Σ).
   */
  double squeeze() {
    return 1 - conditions.flaring() / 2 + (1 - conditions.disc().densitySlope());
  }

  /**
   * The rate at which v decays, besides diffusing. The stress ν Σ r dΩ/dr also feels the bump in Σ
   * that goes with v, and is v smoothed over H. That adds −2ν (v − v_smoothed)/H² to ∂v/∂t, and for
   * the slowest mode across ±x_s the bracket is v/(1 + 8 x_s/(π² H)).
   */
  double decayRate() {
    double width = halfWidth() / (conditions.thickness() * conditions.radius());
    return 2 * width * width * screening() / scales.viscousTime();
  }

  private double screening() {
    double width = halfWidth() / (conditions.thickness() * conditions.radius());
    return 1 / (1 + 8 * width / (Math.PI * Math.PI));
  }

  /**
   * The breadth that this gas gives the horseshoe region of a planet that moves at a rate.
   *
   * <p>Trapped gas has a bump in Σ that is its −v smoothed over H. As a ring the bump turns no gas
   * around. But a fast planet keeps only an island, on the share 1/(2u) of its orbit, with u = |ṙ −
   * u_gas| τ_lib/(2 x_s). The island's enthalpy above the ring's mean adds to the planet's
   * potential, and so (8/3) H² δΣ/Σ to x_s². That is what ends a runaway's growth.
   */
  double breadthFor(double[] profile, double rate) {
    double column = 0;
    for (int j = 0; j < grid.trappedPairs(); j++) {
      column += (profile[grid.row(j, OUTER)] + profile[grid.row(j, INNER)]) * grid.width(j);
    }
    double height = conditions.thickness() * conditions.radius();
    double bump = -column * halfWidth() / (2 * height) * screening();
    HorseshoeScales plain = parts.scales();
    double shrinking = Math.abs(rate - gasSpeed) * plain.librationTime() / plain.halfWidth();
    double deepening = 8.0 / 3 * bump * Math.max(shrinking - 1, 0);
    double squared = 1 + deepening * Math.pow(height / plain.halfWidth(), 2);
    return Math.sqrt(Math.clamp(squared, 1 / MOST_DEEPENING, MOST_DEEPENING));
  }

  /** Γ_static without the vortensity's horseshoe drag, which the flow gives. */
  double staticTorque() {
    return parts.unit() * (lindblad + parts.corotation() - parts.vortensityDrag());
  }

  /** The size of the rate that the Lindblad torque and the gas's own motion would give. */
  double rateScale() {
    double torque = parts.unit() * Math.max(Math.abs(lindblad), 1);
    return torque / conditions.inertia() + Math.abs(conditions.gas().windSpeed());
  }

  /**
   * G Γ_flow, with Γ_flow = (3/2) Σ r Ω² ∫ (ϖ₋ − ϖ₊) x² dx over the gas that enters the U-turns.
   */
  double torque(double[] profile) {
    return torque(profile, 1);
  }

  /** How much the torque changes with a change of the profile. */
  double torqueChange(double[] change) {
    return torque(change, 0);
  }

  private double torque(double[] profile, double unperturbed) {
    double sum = 0;
    for (int j = 0; j < grid.trappedPairs(); j++) {
      double ahead = (unperturbed + grid.arriving(profile, j, OUTER)) * background(j, OUTER);
      double behind = (unperturbed + grid.arriving(profile, j, INNER)) * background(j, INNER);
      sum += (behind - ahead) * grid.centre(j) * grid.centre(j) * grid.width(j);
    }
    double width = halfWidth() / conditions.radius();
    double scale = 1.5 * conditions.disc().surfaceDensity() * halfWidth() * width * width;
    return flowFactor * parts.dragShare() * scale * sum;
  }

  /** The ṙ that the torques give. */
  double freeRate(double[] profile) {
    return (staticTorque() + torque(profile)) / conditions.inertia();
  }

  /** The torques, the ṙ that they give, and I_lib/I_cross. */
  Migration migration(double[] profile) {
    return migration(profile, conditions.isFree() ? freeRate(profile) : conditions.imposedRate());
  }

  /** The same for a planet that moves at this rate, whatever its torques. */
  Migration migration(double[] profile, double rate) {
    double torque = torque(profile);
    double freeRate = (staticTorque() + torque) / conditions.inertia();
    double ratio = vortensityRatio(profile, rate > conditions.gas().windSpeed());
    return new Migration(staticTorque(), torque, freeRate, ratio, conditions.aboveThermalMass());
  }

  /**
   * I_cross enters the widest U-turn on the leading side. I_lib is where a 2D run's is measured:
   * the mean on the orbit, or, where the gas speeds the planet up and shrinks to an island, in
   * that.
   */
  private double vortensityRatio(double[] profile, boolean outward) {
    int last = grid.trappedPairs() - 1;
    int leading = outward ? OUTER : INNER;
    double crossing = (1 + grid.arriving(profile, last, leading)) * background(last, leading);
    double k = conditions.disc().inverseVortensitySlope();
    double trapped =
        (outward ? k > 0 : k < 0)
            ? grid.onOrbit(profile, outward ? 2 * Math.PI - ISLAND : ISLAND)
            : grid.ringMean(profile, 0);
    return crossing * inverse(1 + trapped);
  }

  /** NaN if a vortensity that has all but vanished, in a deep gap, has undershot zero. */
  static double inverse(double vortensity) {
    return vortensity > 0 ? 1 / vortensity : Double.NaN;
  }
}
