package horseshoe.core;

/**
 * A planet's orbit and torques at one time.
 *
 * @param r the distance from the star
 * @param a the osculating semi-major axis
 * @param e the osculating eccentricity
 * @param torque the disc's direct torque on the planet, over Γ₀ at its starting radius
 * @param indirectTorque the torque of the disc's indirect term, in the same unit
 * @param mass the mass ratio at that time, without any taper; NaN stands for the setup's
 */
public record PlanetSample(
    double orbits,
    double r,
    double a,
    double e,
    double torque,
    double indirectTorque,
    double mass) {

  /** A sample of a planet that has the mass that its setup gives it. */
  public PlanetSample(
      double orbits, double r, double a, double e, double torque, double indirectTorque) {
    this(orbits, r, a, e, torque, indirectTorque, Double.NaN);
  }

  /** The same sample with its mass stated. */
  public PlanetSample withMass(double other) {
    return new PlanetSample(orbits, r, a, e, torque, indirectTorque, other);
  }
}
