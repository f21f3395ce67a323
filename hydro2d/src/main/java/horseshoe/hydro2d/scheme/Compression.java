package horseshoe.hydro2d.scheme;

import static horseshoe.hydro2d.layout.Rings.PER_ARC;
import static horseshoe.hydro2d.layout.Rings.PER_WIDTH;
import static horseshoe.hydro2d.layout.Rings.PRESSURE;
import static horseshoe.hydro2d.layout.Rings.at;

/** The work done on an adiabatic gas. Neither viscous stress nor the sponge heats it. */
public final class Compression {
  private Compression() {}

  /** dE/dt = −Q_r ∂u/∂r − Q_φ ∂v/(r ∂φ), from the jumps across a cell before the forces. */
  public static double shockHeating(
      double[] rings, int j, double sigma, double jumpInU, double jumpInV) {
    return -Pressure.shock(sigma, jumpInU) * jumpInU * at(rings, j, PER_WIDTH)
        - Pressure.shock(sigma, jumpInV) * jumpInV * at(rings, j, PER_ARC);
  }

  /** E (1 − k)/(1 + k), with k = (γ − 1) dt ∇·v/2 from the velocities after the forces. */
  public static double squeezed(
      double[] rings, int j, double dt, double energy, double divergence) {
    double k = 0.5 * dt * at(rings, j, PRESSURE) * divergence;
    return energy * (1 - k) / (1 + k);
  }
}
