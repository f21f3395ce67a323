package horseshoe.core;

import io.soabase.recordbuilder.core.RecordBuilder;

/**
 * The 1D model that a run is compared with.
 *
 * @param model the name of a dynamical-torque prescription
 * @param memoryFactor τ_memory over (τ_vis − τ_lib/2)
 */
@RecordBuilder
public record ModelChoice(String model, double memoryFactor) implements ModelChoiceBuilder.With {

  /** The paper's main model. */
  public static final ModelChoice DEFAULT = new ModelChoice("memory", 0.4);
}
