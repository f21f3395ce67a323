package horseshoe.io.setup;

import static horseshoe.io.setup.Dimension.SURFACE_DENSITY;
import static horseshoe.io.setup.Dimension.VISCOSITY;
import static horseshoe.io.setup.ValueType.FLAG;
import static horseshoe.io.setup.ValueType.RADIUS_OR_ZERO;

import horseshoe.core.Disc;
import horseshoe.core.DiscTable;
import horseshoe.core.Dust;
import horseshoe.core.Field;
import horseshoe.core.Gas;
import horseshoe.core.Setup;
import horseshoe.core.SetupBuilder;
import horseshoe.core.Tracer;
import horseshoe.core.Viscosity;
import horseshoe.core.Wind;
import horseshoe.io.setup.ValueType.Real;
import horseshoe.io.setup.ValueType.Table;
import horseshoe.io.setup.ValueType.Text;
import horseshoe.io.text.Numbers;
import org.jspecify.annotations.Nullable;

/** The keys of the disc and of what it is made of. */
final class DiscKeys {
  private static final String UNTABULATED = "if no table or snapshot gives that profile";

  // A key's place on one line and its meaning on the next read better than the formatter's column.
  // spotless:off
  static final Section<Disc> DISC = Section.single("disc", Setup::disc, SetupBuilder::disc);
  static final Key<Disc, Double> ASPECT_RATIO =
      DISC.key("aspect_ratio", Real.from(1e-6, 1), Disc::aspectRatio, Disc::withAspectRatio,
          "h = H/r at r = 1").onlyIf(DiscKeys::hasPowerLawHeight, UNTABULATED);
  static final Key<Disc, Double> FLARING =
      DISC.key("flaring", Real.from(-5, 5), Disc::flaring, Disc::withFlaring,
          "h grows as r^flaring").onlyIf(DiscKeys::hasPowerLawHeight, UNTABULATED);
  static final Key<Disc, Double> SIGMA_SLOPE =
      DISC.key("sigma_slope", Real.from(-10, 10), Disc::sigmaSlope, Disc::withSigmaSlope,
          "The surface density falls as r^-sigma_slope")
          .onlyIf(DiscKeys::hasPowerLawDensity, UNTABULATED);
  static final Key<Disc, Double> TOOMRE_Q =
      DISC.key("toomre_q", Real.from(1e-6, 1e30), DiscKeys::roundToomreQ,
          (disc, q) -> disc.withSigma0(Disc.sigma0ForToomreQ(disc.aspectRatio(), q)),
          "Toomre's Q at r = 1, which sets sigma0 = h / (pi Q)")
          .onlyIf(DiscKeys::hasPowerLawDensity, UNTABULATED);
  static final Key<Disc, Double> SIGMA0 =
      DISC.key("sigma0", Real.from(1e-40, 1e6).measuring(SURFACE_DENSITY),
          Disc::sigma0, Disc::withSigma0,
          "The surface density at r = 1, in place of toomre_q")
          .insteadOf(TOOMRE_Q).onlyIf(DiscKeys::hasPowerLawDensity, UNTABULATED);
  static final Key<Disc, Double> ALPHA =
      DISC.key("alpha", Real.from(0, 1),
          disc -> disc.viscosity() instanceof Viscosity.Alpha law ? law.alpha() : null,
          (disc, alpha) -> disc.withViscosity(new Viscosity.Alpha(alpha)),
          "The viscosity is alpha c_s H; 0 is inviscid");
  static final Key<Disc, Double> NU =
      DISC.key("nu", Real.from(0, 1).measuring(VISCOSITY),
          disc -> disc.viscosity() instanceof Viscosity.Constant law ? law.nu() : null,
          (disc, nu) -> disc.withViscosity(new Viscosity.Constant(nu)),
          "A uniform kinematic viscosity, in place of alpha").insteadOf(ALPHA);
  static final Key<Disc, DiscTable> TABLE =
      DISC.key("table", new Table(), disc -> disc.isPowerLaw() ? null : disc.table(), Disc::withTable,
          "Profiles against radius, in place of the power laws");

  static final Section<String> INITIAL =
      Section.single("initial", Setup::initialSnapshot, SetupBuilder::initialSnapshot);
  static final Key<String, String> SNAPSHOT =
      INITIAL.key("snapshot", new Text(4096), file -> file.isEmpty() ? null : file, (_, file) -> file,
          "A snapshot, ours or FARGO3D's, whose gas the run starts from");

  static final Section<Gas> GAS = Section.single("gas", Setup::gas, SetupBuilder::gas);
  static final Key<Gas, String> EQUATION_OF_STATE =
      GAS.choice("equation_of_state", Gas.EquationOfState.values(),
          Gas::equationOfState, Gas::withEquationOfState,
          "An adiabatic gas has an energy equation");
  static final Key<Gas, Double> GAMMA =
      GAS.key("gamma", new Real(1, false, 3, true, Dimension.NONE), Gas::gamma, Gas::withGamma,
          "The adiabatic index");
  static final Key<Gas, Double> COOLING_BETA =
      GAS.optional("cooling_beta", Real.from(0, 1e30), Gas::coolingBeta, Gas::withCoolingBeta,
          "An adiabatic gas's cooling time, in units of the local 1/Omega");
  static final Key<Gas, Double> DENSITY_FLOOR =
      GAS.key("density_floor", Real.from(0, 1e6).measuring(SURFACE_DENSITY),
          Gas::densityFloor, Gas::withDensityFloor,
          "The least surface density; 0 for no floor");

  static final Section<Dust> DUST =
      Section.repeated("dust", 1, Dust.DEFAULT, Setup::dusts, SetupBuilder::dusts);
  static final Key<Dust, Double> STOKES =
      DUST.key("stokes", Real.from(1e-12, 1e30), Dust::stokes, Dust::withStokes,
          "The stopping time, in units of the local 1/Omega");
  static final Key<Dust, Double> DUST_TO_GAS =
      DUST.key("dust_to_gas", Real.from(1e-30, 1e3), Dust::dustToGas, Dust::withDustToGas,
          "Its surface density over the gas's at the start");
  static final Key<Dust, Boolean> FEEDBACK =
      DUST.key("feedback", FLAG, Dust::feedback, Dust::withFeedback,
          "Whether the gas feels its drag");
  static final Key<Dust, Boolean> DIFFUSION =
      DUST.key("diffusion", FLAG, Dust::diffusion, Dust::withDiffusion,
          "Whether it diffuses, with the gas's viscosity");

  static final Section<Tracer> TRACER =
      Section.repeated("tracer", 1, Tracer.DEFAULT, Setup::tracers, SetupBuilder::tracers);
  static final Key<Tracer, Double> TRACER_R_MIN =
      TRACER.key("r_min", RADIUS_OR_ZERO, Tracer::rMin, Tracer::withRMin,
          "It marks the gas that starts outside this radius");
  static final Key<Tracer, Double> TRACER_R_MAX =
      TRACER.key("r_max", RADIUS_OR_ZERO, Tracer::rMax, Tracer::withRMax,
          "It marks the gas that starts inside this radius");

  static final Section<Wind> WIND = Section.single("wind", Setup::wind, SetupBuilder::wind);
  static final Key<Wind, Double> WIND_SPEED =
      WIND.key("speed", Real.from(-0.1, 0.1), Wind::speed, Wind::withSpeed,
          "The radial flow that a wind drives at r = 1, negative inwards");
  // spotless:on

  private DiscKeys() {}

  private static boolean hasPowerLawHeight(Disc disc) {
    return !disc.table().has(DiscTable.ASPECT_RATIO);
  }

  private static boolean hasPowerLawDensity(Disc disc) {
    return !disc.table().has(Field.SIGMA);
  }

  /** Q, if a round one gives exactly this Σ₀: it reads better than the density. */
  private static @Nullable Double roundToomreQ(Disc disc) {
    double q = Double.isFinite(disc.toomreQ()) ? Numbers.round(disc.toomreQ(), 6) : 0;
    return Disc.sigma0ForToomreQ(disc.aspectRatio(), q) == disc.sigma0() ? q : null;
  }
}
