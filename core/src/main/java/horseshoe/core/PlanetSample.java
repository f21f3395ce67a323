package horseshoe.core;

/**
 * A planet's orbit and torques at one time.
 *
 * @param r the distance from the star
 * @param a the osculating semi-major axis
 * @param e the osculating eccentricity
 * @param torque the disc's direct torque on the planet, over Γ₀ at its starting radius
 * @param indirectTorque the torque of the disc's indirect term, in the same unit
 */
public record PlanetSample(
    double orbits, double r, double a, double e, double torque, double indirectTorque) {}
