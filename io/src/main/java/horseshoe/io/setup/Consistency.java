package horseshoe.io.setup;

import static horseshoe.io.setup.GridKeys.DAMPING_INNER;
import static horseshoe.io.setup.GridKeys.DAMPING_OUTER;
import static horseshoe.io.setup.GridKeys.EDGES;
import static horseshoe.io.setup.GridKeys.HORSESHOE_CELLS;
import static horseshoe.io.setup.GridKeys.NPHI;
import static horseshoe.io.setup.GridKeys.NR;
import static horseshoe.io.setup.GridKeys.R_MAX;
import static horseshoe.io.setup.GridKeys.R_MIN;

import horseshoe.core.Damping;
import horseshoe.core.Grid;
import horseshoe.core.Mesh;
import horseshoe.core.Setup;
import java.util.List;

/** Refuses values that are each in range, but make no sense together. */
final class Consistency {
  /** The solver indexes five fields, with a ghost ring on either side, by one int. */
  static final int MOST_CELLS = Integer.MAX_VALUE / 5;

  private final Settings settings;
  private final Setup setup;
  private final Mesh mesh;

  private Consistency(Settings settings, Setup setup) {
    this.settings = settings;
    this.setup = setup;
    this.mesh = setup.mesh();
  }

  /** The setup that the settings describe, if they are consistent. */
  static Setup checked(Settings settings) {
    Grid grid = settings.part(GridKeys.GRID);
    settings.require(
        grid.rMin() < grid.rMax(), "the inner wall must lie inside the outer one", R_MIN, R_MAX);
    Setup setup = grid.follows() ? FollowingRules.checked(settings) : settings.toSetup();
    var consistency = new Consistency(settings, setup);
    consistency.checkGrid();
    PlanetRules.check(settings, setup);
    consistency.checkDamping();
    DiscRules.check(settings, setup);
    return setup;
  }

  private void checkGrid() {
    settings.require(
        (mesh.nr() + 2L) * mesh.nphi() <= MOST_CELLS,
        "the grid is too large for the solver's arrays in any memory, whose limit is "
            + MOST_CELLS / 1_000_000
            + " million cells",
        NR,
        HORSESHOE_CELLS,
        EDGES,
        NPHI);
    settings.require(
        setup.grid().follows() || mesh.centre(-1) > 0,
        "the rings are so wide that the ghost ring inside the inner wall lies beyond the star;"
            + " use more rings, a larger r_min or log spacing",
        NR,
        R_MIN,
        R_MAX,
        EDGES);
  }

  private void checkDamping() {
    for (Key<?, Double> edge : List.of(DAMPING_INNER, DAMPING_OUTER)) {
      String cause = "a damping zone must end on the grid (at its own wall, for no zone)";
      settings.require(settings.get(edge) >= setup.grid().rMin(), cause, edge, R_MIN, EDGES);
      settings.require(settings.get(edge) <= setup.grid().rMax(), cause, edge, R_MAX, EDGES);
    }
    Damping damping = setup.damping();
    settings.require(
        damping.inner() <= damping.outer(),
        "the inner damping zone must end before the outer one begins",
        DAMPING_INNER,
        DAMPING_OUTER);
  }
}
