package horseshoe.core;

import io.soabase.recordbuilder.core.RecordBuilder;

/**
 * A prescribed torque that drives a laminar radial flow of the gas, and takes no mass away.
 *
 * @param speed the flow's speed at r = 1, negative inwards; 0 for no wind
 */
@RecordBuilder
public record Wind(double speed) implements WindBuilder.With {

  /** No wind. */
  public static final Wind DEFAULT = new Wind(0);

  /** u_w = u₁ Σ(1)/(r Σ(r)), which keeps the initial Σ steady: u₁ r^(β − 1) for a power law. */
  public double speedAt(Disc disc, double r) {
    return speed * disc.sigmaAt(1) / (r * disc.sigmaAt(r));
  }
}
