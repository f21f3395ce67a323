package horseshoe.io.setup;

/** What a number measures, which decides the units that it may carry. */
enum Dimension {
  NONE,
  MASS,
  LENGTH,
  SURFACE_DENSITY,
  VISCOSITY,
  TIME
}
