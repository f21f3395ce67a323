package horseshoe.io.setup;

import static horseshoe.io.setup.GridKeys.SPACING;

import horseshoe.core.BadInputException;
import horseshoe.core.Boundary;
import horseshoe.core.Grid;
import horseshoe.core.Mesh;
import horseshoe.core.Planet;
import horseshoe.core.Setup;
import java.util.List;
import java.util.stream.Stream;

/** Refuses what a mesh that follows the planet cannot do, with the reason. */
final class FollowingRules {
  private static final String ADVICE = "; use linear or log spacing";

  private FollowingRules() {}

  /** The setup that the settings describe, if it can run on a following mesh. */
  static Setup checked(Settings settings) {
    List<Planet> planets = settings.parts(PlanetKeys.PLANET);
    settings.require(
        !planets.isEmpty() && planets.getFirst().massRatio() > 0,
        "a following mesh needs a planet with a mass, whose horseshoe region sets its rings"
            + ADVICE,
        SPACING,
        PlanetKeys.MASS_RATIO);
    Grid grid = settings.part(GridKeys.GRID);
    settings.require(
        grid.rMin() < 1 && grid.rMax() > 1,
        "on a following mesh the walls are in units of the planet's semi-major axis, so they must"
            + " lie either side of 1",
        GridKeys.R_MIN,
        GridKeys.R_MAX,
        SPACING);
    checkPhysics(settings);
    return build(settings);
  }

  private static void checkPhysics(Settings settings) {
    settings.require(
        settings.blocksOf(DiscKeys.DUST) == 0,
        "a following mesh cannot carry dust, since it holds only the planet's surroundings and"
            + " cannot know the dust that drifts in from beyond them"
            + ADVICE,
        SPACING,
        DiscKeys.STOKES);
    settings.require(
        settings.part(DiscKeys.DISC).isPowerLaw() && settings.part(DiscKeys.INITIAL).isEmpty(),
        "a following mesh cannot start from a disc of one's own, since it takes the gas that it"
            + " moves into from a power law"
            + ADVICE,
        SPACING,
        DiscKeys.TABLE,
        DiscKeys.SNAPSHOT);
    Boundary boundary = settings.part(GridKeys.BOUNDARY);
    settings.require(
        boundary.inner() == Boundary.Edge.CLOSED && boundary.outer() == Boundary.Edge.CLOSED,
        "a following mesh cannot have an open edge, since its edges move through the disc and are"
            + " not the disc's own"
            + ADVICE,
        SPACING,
        GridKeys.INNER_EDGE,
        GridKeys.OUTER_EDGE);
    settings.require(
        boundary.hasOneDensityRule(),
        "the two edges of a following mesh are alike, and take one rule for the density",
        SPACING,
        GridKeys.GHOST_DENSITY,
        GridKeys.OUTER_GHOST_DENSITY);
  }

  private static Setup build(Settings settings) {
    List<Address> widths =
        Stream.of(
                GridKeys.HORSESHOE_CELLS,
                GridKeys.WAKE_CELLS,
                PlanetKeys.MASS_RATIO,
                DiscKeys.ASPECT_RATIO,
                SPACING)
            .map(Address::of)
            .toList();
    Setup setup;
    try {
      setup = settings.toSetup();
    } catch (BadInputException tooManyRings) {
      throw settings.problem(String.valueOf(tooManyRings.getMessage()), widths);
    }
    Mesh mesh = setup.mesh();
    if (!(mesh.centre(-1) > 0 && Double.isFinite(mesh.rMax()))) {
      throw settings.problem("the horseshoe region is too wide for a following mesh", widths);
    }
    return setup;
  }
}
