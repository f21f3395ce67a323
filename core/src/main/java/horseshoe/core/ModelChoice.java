package horseshoe.core;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.OptionalDouble;

/**
 * The 1D model that a run is compared with.
 *
 * @param model the name of a dynamical-torque prescription
 * @param memoryFactor τ_memory over (τ_vis − τ_lib/2)
 * @param flowFactor what the kinematic model's flow torque is multiplied by
 * @param shockDistance where the kinematic model's wake shocks, over H (h³/q)^(2/5); 0 for no gap
 * @param chiAlpha the thermal diffusivity over h² r² Ω; empty for a locally isothermal torque
 */
@RecordBuilder
public record ModelChoice(
    String model,
    double memoryFactor,
    double flowFactor,
    double shockDistance,
    OptionalDouble chiAlpha)
    implements ModelChoiceBuilder.With {

  /** The paper's main model. */
  public static final ModelChoice DEFAULT =
      new ModelChoice("memory", 0.4, 1, 1.25, OptionalDouble.empty());
}
