package horseshoe.io.setup;

import static horseshoe.io.setup.Dimension.LENGTH;
import static horseshoe.io.setup.Dimension.MASS;
import static horseshoe.io.setup.Dimension.TIME;
import static horseshoe.io.setup.ValueType.RADIUS_OR_ZERO;

import horseshoe.core.ModelChoice;
import horseshoe.core.RunPlan;
import horseshoe.core.Setup;
import horseshoe.core.SetupBuilder;
import horseshoe.io.setup.ValueType.Choice;
import horseshoe.io.setup.ValueType.Real;
import horseshoe.io.setup.ValueType.Text;
import horseshoe.io.setup.ValueType.Whole;
import java.util.List;

/** The keys that change nothing in what the gas and the planets do. */
final class RunKeys {
  private static final Real A_DURATION = Real.positiveUpTo(1e9).measuring(TIME);

  // spotless:off
  static final Section<String> TOP = Section.single("", Setup::title, SetupBuilder::title);
  static final Key<String, String> TITLE =
      TOP.key("title", new Text(1000), title -> title, (_, title) -> title,
          "Free text for reports");

  /** A setup is in code units, so it keeps nothing of these. */
  static final Section<UnitSystem> UNITS =
      Section.single("units", _ -> new UnitSystem(1, null), (_, _) -> {});
  static final Key<UnitSystem, Double> STAR_MASS =
      UNITS.key("star_mass", Real.from(1e-9, 1e12).measuring(MASS),
          UnitSystem::starMass, (units, mass) -> new UnitSystem(mass, units.length()),
          "The star's mass in solar masses, for values with units");
  static final Key<UnitSystem, Double> UNIT_LENGTH =
      UNITS.key("length", Real.from(1e-9, 1e9).measuring(LENGTH),
          UnitSystem::length, (units, length) -> new UnitSystem(units.starMass(), length),
          "The length of r = 1 in au, for values with units");

  static final Section<RunPlan> RUN = Section.single("run", Setup::run, SetupBuilder::run);
  static final Key<RunPlan, Double> ORBITS =
      RUN.key("orbits", A_DURATION, RunPlan::orbits, RunPlan::withOrbits,
          "The length of the run, in orbits at r = 1");
  static final Key<RunPlan, Double> STOP_RADIUS =
      RUN.key("stop_radius", RADIUS_OR_ZERO, RunPlan::stopRadius, RunPlan::withStopRadius,
          "The run ends when the first planet has fallen to here; 0 for never");
  static final Key<RunPlan, Integer> SAMPLES_PER_ORBIT =
      RUN.key("samples_per_orbit", new Whole(1, 100_000),
          RunPlan::samplesPerOrbit, RunPlan::withSamplesPerOrbit,
          "How often orbits and torques are written; steps land on these times");
  static final Key<RunPlan, Double> SNAPSHOT_ORBITS =
      RUN.key("snapshot_orbits", A_DURATION, RunPlan::snapshotOrbits, RunPlan::withSnapshotOrbits,
          "The time between snapshots, in orbits");

  static final Section<ModelChoice> MODEL1D =
      Section.single("model1d", Setup::model1d, SetupBuilder::model1d);
  static final Key<ModelChoice, String> MODEL =
      MODEL1D.key("model",
          new Choice(List.of("none", "memory", "memory_slow", "mixing", "steady", "steady_full",
              "kinematic")),
          ModelChoice::model, ModelChoice::withModel,
          "The dynamical torque of the 1D model");
  static final Key<ModelChoice, Double> MEMORY_FACTOR =
      MODEL1D.key("memory_factor", Real.from(0, 1e6),
          ModelChoice::memoryFactor, ModelChoice::withMemoryFactor,
          "tau_memory over (tau_vis - tau_lib/2)");
  static final Key<ModelChoice, Double> FLOW_FACTOR =
      MODEL1D.key("flow_factor", Real.from(0, 10),
          ModelChoice::flowFactor, ModelChoice::withFlowFactor,
          "Scales the flow's torque in the kinematic model, for a fit");
  static final Key<ModelChoice, Double> SHOCK_DISTANCE =
      MODEL1D.key("shock_distance", Real.from(0, 100),
          ModelChoice::shockDistance, ModelChoice::withShockDistance,
          "Fitted: where the kinematic model's wake shocks, over H (h^3/q)^0.4; 0 for no gap");
  static final Key<ModelChoice, Double> CHI_ALPHA =
      MODEL1D.optional("chi_alpha", Real.from(0, 1e30),
          ModelChoice::chiAlpha, ModelChoice::withChiAlpha,
          "Thermal diffusivity over c_s H; with gas.gamma it makes the 1D torque non-isothermal");
  // spotless:on

  private RunKeys() {}
}
