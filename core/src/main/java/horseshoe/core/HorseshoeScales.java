package horseshoe.core;

/**
 * The size and time scales of a planet's horseshoe region, in code units (an orbit at r = 1 is 2π).
 *
 * @param halfWidth x_s = 1.1 (0.4/b)^¼ r √(q/h), with b the softening (Paardekooper et al. 2010)
 * @param librationTime τ_lib = 8π r / (3 Ω x_s)
 * @param viscousTime τ_vis = x_s² / ν, infinite in an inviscid disc
 */
public record HorseshoeScales(double halfWidth, double librationTime, double viscousTime) {

  /** With fewer rings than this across 2 x_s, a grid is too coarse for the horseshoe region. */
  public static final int FEWEST_CELLS = 10;

  /** Whether so many rings across 2 x_s are too few, even when rounded to one decimal. */
  public static boolean areTooFew(double cells) {
    return cells < FEWEST_CELLS - 0.05;
  }

  /** The rings across 2 x_s when the first planet is at radius r, on the mesh as it is then. */
  public static double cellsAcross(Setup setup, double r) {
    Mesh mesh = setup.grid().follows() ? setup.mesh().atScale(r) : setup.mesh();
    return 2 * of(setup, r).halfWidth() / mesh.width(mesh.ringAt(r));
  }

  /** The scales of a planet at radius r, from the disc's local aspect ratio and viscosity ν. */
  public static HorseshoeScales of(
      double massRatio, double r, double aspectRatio, double viscosity, double smoothing) {
    double halfWidth =
        1.1 * Math.sqrt(Math.sqrt(0.4 / smoothing)) * r * Math.sqrt(massRatio / aspectRatio);
    double period = 2 * Math.PI * r * Math.sqrt(r);
    return new HorseshoeScales(
        halfWidth, 4 * r * period / (3 * halfWidth), halfWidth * halfWidth / viscosity);
  }

  /** The scales of a setup's first planet when it is at radius r. */
  public static HorseshoeScales of(Setup setup, double r) {
    Disc disc = setup.disc();
    Planet planet = setup.planet();
    return of(
        planet.massRatio(),
        r,
        disc.aspectRatioAt(r),
        disc.viscosityAt(r),
        planet.smoothingInHeights(disc.aspectRatioAt(r)));
  }
}
