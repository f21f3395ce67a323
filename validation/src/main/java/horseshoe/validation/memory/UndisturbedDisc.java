package horseshoe.validation.memory;

import horseshoe.core.Disc;
import horseshoe.core.Units;

/**
 * A power-law disc with no planet, as viscosity changes it, to first order in time. Where ν ∝ r^n,
 * ∂lnΣ/∂t = 3 m (m − ½) ν/r² with m = n − β + ½, and β changes at (2 − n) times that rate.
 */
public record UndisturbedDisc(Disc initial) {

  /** I = Σ r/(d(r v_φ)/dr), with the pressure's part in v_φ. */
  public double inverseVortensity(double r, double orbits) {
    double step = 1e-4 * r;
    double vorticity = (angularMomentum(r + step) - angularMomentum(r - step)) / (2 * step * r);
    return initial.sigmaAt(r) * Math.exp(logDensityChange(r, orbits)) / vorticity;
  }

  /** How much β has grown. */
  double slopeChange(double r, double orbits) {
    return (2 - viscosityExponent(r)) * logDensityChange(r, orbits);
  }

  private double logDensityChange(double r, double orbits) {
    double m = viscosityExponent(r) - initial.sigmaSlope() + 0.5;
    return 3 * m * (m - 0.5) * initial.viscosityAt(r) / (r * r) * orbits * Units.ORBIT;
  }

  private double viscosityExponent(double r) {
    double nu = initial.viscosityAt(r);
    return nu > 0 ? Math.log(initial.viscosityAt(1.01 * r) / nu) / Math.log(1.01) : 0;
  }

  private double angularMomentum(double r) {
    return r * initial.rotationSpeedAt(r);
  }
}
