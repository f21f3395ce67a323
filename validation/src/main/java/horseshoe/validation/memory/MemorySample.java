package horseshoe.validation.memory;

/**
 * What the horseshoe region remembers at one time. All times are in orbits at r = 1.
 *
 * @param radius the planet's semi-major axis
 * @param rate its averaged ṙ, per code time unit
 * @param ratio the averaged R = I_lib/I_cross
 * @param memoryTime τ_memory, or NaN where it is undefined
 * @param viscousTime τ_vis at this radius
 * @param librationTime τ_lib at this radius
 */
public record MemorySample(
    double orbits,
    double radius,
    double rate,
    double ratio,
    double memoryTime,
    double viscousTime,
    double librationTime) {

  /** τ_memory/τ_vis, or NaN in an inviscid disc. */
  public double memoryOverViscous() {
    return Double.isFinite(viscousTime) ? memoryTime / viscousTime : Double.NaN;
  }

  /**
   * The factor with which the 1D model would have this memory: τ_memory/(τ_vis − τ_lib/2). It is
   * NaN where no factor can give the model any.
   */
  public double memoryFactor() {
    double scale = viscousTime - librationTime / 2;
    return scale > 0 && Double.isFinite(scale) ? memoryTime / scale : Double.NaN;
  }
}
