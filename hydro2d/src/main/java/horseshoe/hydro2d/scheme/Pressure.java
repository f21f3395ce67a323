package horseshoe.hydro2d.scheme;

import static horseshoe.hydro2d.layout.Rings.INNER_WEIGHT;
import static horseshoe.hydro2d.layout.Rings.PER_ARC;
import static horseshoe.hydro2d.layout.Rings.PER_GAP;
import static horseshoe.hydro2d.layout.Rings.SPONGE;
import static horseshoe.hydro2d.layout.Rings.at;

/** The artificial viscosity, and the push of any pressure. */
public final class Pressure {
  /** C of the von Neumann–Richtmyer artificial viscosity. */
  public static final double SHOCK_WIDTH = 1.41;

  private Pressure() {}

  /** Q = C² Σ (Δw)² where the velocity jump Δw across a cell compresses it. */
  public static double shock(double sigma, double jump) {
    double compression = Math.min(jump, 0);
    return SHOCK_WIDTH * SHOCK_WIDTH * sigma * compression * compression;
  }

  /**
   * The sponge's Q_r = −0.2 y c_s Σ Δu, which absorbs the wake before widening rings reflect it.
   */
  public static double sponge(double[] rings, int j, double sigma, double jump) {
    return -at(rings, j, SPONGE) * sigma * jump;
  }

  /** du/dt = −∂P/(Σ ∂r) on face j, where the two Σ are weighted by the rings' widths. */
  public static double radial(
      double[] rings, int j, double rise, double innerSigma, double outerSigma) {
    double sigma = outerSigma + at(rings, j, INNER_WEIGHT) * (innerSigma - outerSigma);
    return -rise * at(rings, j, PER_GAP) / sigma;
  }

  /** dv/dt = −∂P/(Σ r ∂φ), from the mean Σ of the two cells. */
  public static double azimuthal(double[] rings, int j, double rise, double sigma) {
    return -rise * at(rings, j, PER_ARC) / sigma;
  }
}
