package horseshoe.core;

/**
 * Where a planet is and how it moves. The velocity is inertial and relative to the star; both
 * vectors are resolved on the grid's axes as they point at that moment.
 *
 * @param mass the full mass ratio, without any taper
 */
public record PlanetState(double mass, double x, double y, double vx, double vy) {

  /** The distance from the star. */
  public double radius() {
    return Math.sqrt(x * x + y * y);
  }

  /** The azimuth on the grid. */
  public double azimuth() {
    return StrictMath.atan2(y, x);
  }

  /** The osculating semi-major axis, for a central mass 1 + q. */
  public double semiMajorAxis() {
    return 1 / (2 / radius() - (vx * vx + vy * vy) / (1 + mass));
  }

  /** The osculating eccentricity, for a central mass 1 + q. */
  public double eccentricity() {
    double r = radius();
    double momentum = (x * vy - y * vx) / (1 + mass);
    double ex = vy * momentum - x / r;
    double ey = -vx * momentum - y / r;
    return Math.sqrt(ex * ex + ey * ey);
  }
}
