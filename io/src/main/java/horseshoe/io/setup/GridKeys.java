package horseshoe.io.setup;

import static horseshoe.core.Grid.Spacing.FOLLOW;
import static horseshoe.core.Grid.Spacing.LINEAR;
import static horseshoe.core.Grid.Spacing.LISTED;
import static horseshoe.core.Grid.Spacing.LOG;
import static horseshoe.io.setup.ValueType.FLAG;
import static horseshoe.io.setup.ValueType.RADIUS;

import horseshoe.core.Boundary;
import horseshoe.core.Damping;
import horseshoe.core.Grid;
import horseshoe.core.Numerics;
import horseshoe.core.Setup;
import horseshoe.core.SetupBuilder;
import horseshoe.io.setup.ValueType.Real;
import horseshoe.io.setup.ValueType.Reals;
import horseshoe.io.setup.ValueType.Whole;
import java.util.List;
import java.util.Optional;

/** The keys of the mesh, its edges and the step. */
final class GridKeys {
  private static final int FEWEST_RINGS = 4;
  private static final int MOST_IN_A_ROW = 1_000_000;
  private static final String FOLLOWING = "to a following mesh";
  private static final String UNLISTED = "without grid.edges";

  // spotless:off
  static final Section<Grid> GRID = Section.single("grid", Setup::grid, SetupBuilder::grid);
  static final Key<Grid, Double> R_MIN =
      GRID.key("r_min", RADIUS, Grid::rMin, Grid::withRMin,
          "The inner wall").onlyIf(grid -> grid.spacing() != LISTED, UNLISTED);
  static final Key<Grid, Double> R_MAX =
      GRID.key("r_max", RADIUS, Grid::rMax, Grid::withRMax,
          "The outer wall").onlyIf(grid -> grid.spacing() != LISTED, UNLISTED);
  static final Key<Grid, Integer> NR =
      GRID.key("nr", new Whole(FEWEST_RINGS, MOST_IN_A_ROW), Grid::nr, Grid::withNr,
          "Rings").onlyIf(GridKeys::isEven, "to linear and log spacing");
  static final Key<Grid, Integer> NPHI =
      GRID.key("nphi", new Whole(1, MOST_IN_A_ROW), Grid::nphi, Grid::withNphi,
          "Cells around the full circle");
  static final Key<Grid, String> SPACING =
      GRID.choice("spacing", new Grid.Spacing[] {LINEAR, LOG, FOLLOW},
          Grid::spacing, Grid::withSpacing,
          "Rings are even in r or in ln r, or follow the first planet");
  static final Key<Grid, List<Double>> EDGES =
      GRID.key("edges", Reals.rising(RADIUS, FEWEST_RINGS + 1),
          grid -> grid.spacing() == LISTED ? grid.edges() : null,
          (grid, edges) -> Grid.listed(edges, grid.nphi()),
          "Every ring edge, in place of spacing").insteadOf(SPACING);
  static final Key<Grid, Double> HORSESHOE_CELLS =
      GRID.key("horseshoe_cells", Real.from(1, 1000),
          Grid::horseshoeCells, Grid::withHorseshoeCells,
          "Rings across the horseshoe region at the start").onlyIf(Grid::follows, FOLLOWING);
  static final Key<Grid, Double> WAKE_CELLS =
      GRID.key("wake_cells", Real.from(1, 1000), Grid::wakeCells, Grid::withWakeCells,
          "Rings to a scale height where the wake starts").onlyIf(Grid::follows, FOLLOWING);
  static final Key<Grid, Double> SPONGE_HEIGHTS =
      GRID.key("sponge_heights", Real.from(1, 1000), Grid::spongeHeights, Grid::withSpongeHeights,
          "Scale heights from the planet to the sponge").onlyIf(Grid::follows, FOLLOWING);

  static final Section<Boundary> BOUNDARY =
      Section.single("boundary", Setup::boundary, SetupBuilder::boundary);
  static final Key<Boundary, String> INNER_EDGE =
      BOUNDARY.choice("inner", Boundary.Edge.values(), Boundary::inner, Boundary::withInner,
          "An open inner edge lets matter out");
  static final Key<Boundary, String> OUTER_EDGE =
      BOUNDARY.choice("outer", Boundary.Edge.values(), Boundary::outer, Boundary::withOuter,
          "An open outer edge lets matter out");
  static final Key<Boundary, String> GHOST_DENSITY =
      BOUNDARY.choice("density", Boundary.Density.values(),
          Boundary::density, Boundary::withDensity,
          "Beyond an edge, density keeps its initial slope or is mirrored");
  static final Key<Boundary, String> OUTER_GHOST_DENSITY =
      BOUNDARY.choice("outer_density", Boundary.Density.values(),
          boundary -> boundary.outerDensity().orElse(null),
          (boundary, rule) -> boundary.withOuterDensity(Optional.of(rule)),
          "Another rule for the outer edge");

  static final Section<Damping> DAMPING =
      Section.single("damping", Setup::damping, SetupBuilder::damping);
  static final Key<Damping, Double> DAMPING_INNER =
      DAMPING.key("inner", RADIUS, Damping::inner, Damping::withInner,
          "Waves are damped from r_min to here; r_min for no zone");
  static final Key<Damping, Double> DAMPING_OUTER =
      DAMPING.key("outer", RADIUS, Damping::outer, Damping::withOuter,
          "Waves are damped from here to r_max; r_max for no zone");
  static final Key<Damping, Double> DAMPING_TIME =
      DAMPING.key("time", Real.positiveUpTo(1e30), Damping::time, Damping::withTime,
          "The damping time at a wall, in units of the local 1/Omega");
  static final Key<Damping, Boolean> DAMPING_ENERGY =
      DAMPING.key("energy", FLAG, Damping::energy, Damping::withEnergy,
          "Whether an adiabatic gas's energy is damped too");

  static final Section<Numerics> NUMERICS =
      Section.single("numerics", Setup::numerics, SetupBuilder::numerics);
  static final Key<Numerics, Double> CFL =
      NUMERICS.key("cfl", Real.from(1e-6, 1), Numerics::cfl, Numerics::withCfl,
          "The Courant number");
  static final Key<Numerics, String> FRAME =
      NUMERICS.choice("frame", Numerics.Frame.values(), Numerics::frame, Numerics::withFrame,
          "What the grid turns with; fixed is a constant rate");
  static final Key<Numerics, Double> FRAME_RATE =
      NUMERICS.key("frame_rate", Real.from(-1e9, 1e9), Numerics::frameRate, Numerics::withFrameRate,
          "The angular velocity of a fixed frame")
          .onlyIf(numerics -> numerics.frame() == Numerics.Frame.FIXED, "to a fixed frame");
  static final Key<Numerics, Integer> TIME_ORDER =
      NUMERICS.key("time_order", new Whole(1, 2), Numerics::timeOrder, Numerics::withTimeOrder,
          "1 is FARGO3D's step, and 2 is centred in time");
  static final Key<Numerics, Boolean> FIFTH_ORDER =
      NUMERICS.key("fifth_order", FLAG, Numerics::fifthOrder, Numerics::withFifthOrder,
          "Angular momentum crosses the rings with fifth-order face values");
  // spotless:on

  private GridKeys() {}

  private static boolean isEven(Grid grid) {
    return grid.spacing() == LINEAR || grid.spacing() == LOG;
  }
}
