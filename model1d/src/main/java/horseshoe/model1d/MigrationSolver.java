package horseshoe.model1d;

import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Gives the torques on a planet and its self-consistent migration rate, from the local state of any
 * disc. It keeps nothing between calls, so the disc may evolve and the planet may grow.
 *
 * {@snippet :
 * MigrationSolver solver = MigrationSolver.of(Model.MEMORY);
 * LocalDisc disc = new LocalDisc(2e-3, 0.05, 0.5, 0, 1e-5); // Σ, h, β, ζ, α
 * double rate = solver.solve(disc, new MigratingPlanet(1e-5, 0.9, 1)).rate();
 * }
 */
public final class MigrationSolver {
  private final Model model;
  private final double memoryFactor;
  private final StaticTorque staticTorque;
  private final LocalGas gas;

  private MigrationSolver(
      Model model, double memoryFactor, StaticTorque staticTorque, LocalGas gas) {
    Require.notNegative("memoryFactor", memoryFactor);
    this.model = Objects.requireNonNull(model, "model");
    this.memoryFactor = memoryFactor;
    this.staticTorque = staticTorque;
    this.gas = Objects.requireNonNull(gas, "gas");
  }

  /**
   * Makes a solver with a memory factor of 0.4 and a softening of 0.6 scale heights.
   *
   * @param model the prescription for the dynamical torque
   * @return the solver
   */
  public static MigrationSolver of(Model model) {
    return new MigrationSolver(model, 0.4, new StaticTorque(0.6), LocalGas.ISOTHERMAL);
  }

  /**
   * Changes the memory time of {@link Model#MEMORY} and {@link Model#MEMORY_SLOW}.
   *
   * @param memoryFactor τ_memory over (τ_vis − τ_lib/2)
   * @return a new solver
   * @throws IllegalArgumentException if the factor is negative or not finite
   */
  public MigrationSolver withMemoryFactor(double memoryFactor) {
    return new MigrationSolver(model, memoryFactor, staticTorque, gas);
  }

  /**
   * Changes the softening of the planet's potential, which scales every torque.
   *
   * @param softening the softening length in scale heights
   * @return a new solver
   * @throws IllegalArgumentException if the length is not positive and finite
   */
  public MigrationSolver withSoftening(double softening) {
    return new MigrationSolver(model, memoryFactor, new StaticTorque(softening), gas);
  }

  /**
   * Changes the wind and the thermodynamics. It is cheap enough to call at every step.
   *
   * <p>A wind carries away the gas in which the planet started. So add the integral of u_w dt to
   * {@link MigratingPlanet#startRadius()}, and give {@link History} the starting disc's Σ there.
   *
   * @param gas the gas at the planet
   * @return a new solver
   */
  public MigrationSolver withGas(LocalGas gas) {
    return new MigrationSolver(model, memoryFactor, staticTorque, gas);
  }

  /**
   * Solves for the migration under any model but {@link Model#MIXING}.
   *
   * @param disc the disc at the planet
   * @param planet the planet
   * @return the torques and the rate; look at {@link Migration#isRunaway()} before using them
   * @throws IllegalArgumentException if the model needs a {@link History}
   */
  public Migration solve(LocalDisc disc, MigratingPlanet planet) {
    if (model == Model.MIXING) {
      throw new IllegalArgumentException(
          "the mixing model needs a History: call solve(disc, planet, history)");
    }
    return balance(disc, planet, null);
  }

  /**
   * Solves for the migration under any model.
   *
   * @param disc the disc at the planet
   * @param planet the planet
   * @param history the time since the planet's start, and the disc there and then
   * @return the torques and the rate; look at {@link Migration#isRunaway()} before using them
   */
  public Migration solve(LocalDisc disc, MigratingPlanet planet, History history) {
    return balance(disc, planet, Objects.requireNonNull(history, "history"));
  }

  private Migration balance(LocalDisc disc, MigratingPlanet planet, @Nullable History history) {
    double q = planet.massRatio();
    double r = planet.radius();
    double h = disc.aspectRatio();
    boolean aboveThermalMass = q > h * h * h;
    if (q * q * disc.surfaceDensity() == 0) {
      return new Migration(0, 0, 0, model == Model.NONE ? Double.NaN : 1, aboveThermalMass);
    }

    StaticTorque.Parts parts = staticTorque.at(disc, gas, q, r);
    double torque = parts.total();
    double inertia = q * r * planet.angularVelocity() / 2;
    if (model == Model.NONE) {
      return new Migration(torque, 0, torque / inertia, Double.NaN, aboveThermalMass);
    }

    // Only the motion through the gas counts, so the balance is that of ṙ − u_w.
    double wind = gas.windSpeed();
    double drive = torque - inertia * wind;
    double staticRate = drive / inertia;
    double staticSpeed = Math.abs(staticRate);
    HorseshoeFlow flow = new HorseshoeFlow(disc, planet, parts.scales(), drive > 0 ? 1 : -1);
    DoubleUnaryOperator rule = rule(flow, history);
    DoubleBinaryOperator law = law(flow);
    DoubleUnaryOperator dynamicalTorque = v -> law.applyAsDouble(v, rule.applyAsDouble(v));
    double relativeSpeed =
        drive == 0
            ? 1
            : TorqueBalance.relativeSpeed(
                w -> dynamicalTorque.applyAsDouble(w * staticSpeed) / drive,
                Math.abs(wind) / staticSpeed);
    if (Double.isNaN(relativeSpeed)) {
      return new Migration(torque, Double.NaN, Double.NaN, Double.NaN, aboveThermalMass);
    }
    if (relativeSpeed == 0) {
      double endlessRatio = rule.applyAsDouble(staticSpeed) / flow.crossing();
      return new Migration(torque, -drive, wind, endlessRatio, aboveThermalMass);
    }
    double speed = relativeSpeed * staticSpeed;
    double trapped = rule.applyAsDouble(speed);
    return new Migration(
        torque,
        law.applyAsDouble(speed, trapped),
        relativeSpeed * staticRate + wind,
        trapped / flow.crossing(),
        aboveThermalMass);
  }

  private DoubleUnaryOperator rule(HorseshoeFlow flow, @Nullable History history) {
    return switch (model) {
      case MEMORY, MEMORY_SLOW -> flow.memoryRule(memoryFactor);
      case MIXING -> flow.mixingRule(Objects.requireNonNull(history));
      case STEADY, STEADY_FULL -> flow.steadyRule();
      case NONE -> throw new AssertionError("no rule for the trapped gas");
    };
  }

  private DoubleBinaryOperator law(HorseshoeFlow flow) {
    return model == Model.MEMORY_SLOW || model == Model.STEADY
        ? flow::slowTorque
        : flow::fullTorque;
  }

  @Override
  public String toString() {
    return "MigrationSolver[model=%s, memoryFactor=%s, softening=%s%s]"
        .formatted(
            model.label(),
            memoryFactor,
            staticTorque.softening(),
            gas.equals(LocalGas.ISOTHERMAL) ? "" : ", gas=" + gas);
  }
}
