package horseshoe.core;

import io.soabase.recordbuilder.core.RecordBuilder;

/**
 * How long a run lasts and how often it is looked at. Times are in orbits at r = 1.
 *
 * @param stopRadius the run ends once the first planet's semi-major axis has fallen to this
 * @param samplesPerOrbit how often the orbits and torques are sampled; steps land on these times
 */
@RecordBuilder
public record RunPlan(double orbits, double stopRadius, int samplesPerOrbit, double snapshotOrbits)
    implements RunPlanBuilder.With {

  /** The paper's. */
  public static final RunPlan DEFAULT = new RunPlan(3000, 0.5, 20, 100);
}
