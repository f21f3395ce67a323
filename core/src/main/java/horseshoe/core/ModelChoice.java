package horseshoe.core;

/**
 * The 1D model that a run is compared with.
 *
 * @param model the name of a dynamical-torque prescription
 * @param memoryFactor τ_memory over (τ_vis − τ_lib/2)
 */
public record ModelChoice(String model, double memoryFactor) {}
