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
import horseshoe.core.Tracer;
import horseshoe.io.text.Numbers;
import java.util.List;
import java.util.stream.IntStream;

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
    consistency.checkEquilibrium();
    consistency.checkGas();
    consistency.checkTracers();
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

  /** The pressure's share of the balance, h² (2f − 1 − β), is largest at one of the walls. */
  private void checkEquilibrium() {
    requireEquilibrium(mesh.rMin(), R_MIN);
    requireEquilibrium(mesh.rMax(), R_MAX);
  }

  private void requireEquilibrium(double r, Key<?, ?> wall) {
    settings.require(
        setup.disc().rotationSpeedAt(r) > 0,
        "the disc has no rotation equilibrium, since its pressure outweighs gravity at the wall,"
            + " where h = "
            + Numbers.rounded(setup.disc().aspectRatioAt(r), 3),
        DiscKeys.ASPECT_RATIO,
        DiscKeys.FLARING,
        DiscKeys.SIGMA_SLOPE,
        wall,
        EDGES);
  }

  private void checkGas() {
    settings.require(
        setup.gas().adiabatic() || setup.gas().coolingBeta().isEmpty(),
        "only an adiabatic gas can cool, so set gas.equation_of_state = \"adiabatic\"",
        DiscKeys.COOLING_BETA,
        DiscKeys.EQUATION_OF_STATE);
    settings.require(
        IntStream.range(0, mesh.nr())
            .anyMatch(j -> setup.disc().sigmaAt(mesh.centre(j)) > setup.gas().densityFloor()),
        "the floor lies above the whole disc; it is a surface density, not a share of one",
        DiscKeys.DENSITY_FLOOR,
        DiscKeys.SIGMA0,
        DiscKeys.TOOMRE_Q);
  }

  private void checkTracers() {
    for (int i = 0; i < setup.tracers().size(); i++) {
      Tracer tracer = setup.tracers().get(i);
      if (IntStream.range(0, mesh.nr()).mapToDouble(mesh::centre).noneMatch(tracer::marks)) {
        throw settings.problem(
            "the tracer marks nothing, since no ring's centre lies between its radii",
            List.of(new Address(DiscKeys.TRACER_R_MIN, i), new Address(DiscKeys.TRACER_R_MAX, i)));
      }
    }
  }
}
