package horseshoe.io.setup;

import static horseshoe.io.setup.DiscKeys.TABLE;
import static horseshoe.io.setup.GridKeys.EDGES;
import static horseshoe.io.setup.GridKeys.R_MAX;
import static horseshoe.io.setup.GridKeys.R_MIN;
import static horseshoe.io.text.Numbers.rounded;

import horseshoe.core.Disc;
import horseshoe.core.DiscTable;
import horseshoe.core.Mesh;
import horseshoe.core.Setup;
import horseshoe.core.Tracer;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Refuses a disc whose values make no sense together, or on its grid. */
final class DiscRules {
  private final Settings settings;
  private final Setup setup;
  private final Disc disc;
  private final Mesh mesh;

  private DiscRules(Settings settings, Setup setup) {
    this.settings = settings;
    this.setup = setup;
    this.disc = setup.disc();
    this.mesh = setup.mesh();
  }

  static void check(Settings settings, Setup setup) {
    var rules = new DiscRules(settings, setup);
    if (!setup.disc().isPowerLaw()) {
      rules.checkTable();
    }
    // In a power law the pressure's share of the balance, h² (2f − 1 − β), is largest at a wall.
    rules.requireEquilibrium(rules.mesh.rMin(), R_MIN);
    rules.requireEquilibrium(rules.mesh.rMax(), R_MAX);
    rules.checkGas();
    rules.checkTracers();
  }

  /** A table of cell centres ends short of the walls, so it may lack one step at either end. */
  private void checkTable() {
    List<Double> radii = disc.table().radii();
    String cause =
        "the table runs from r = %s to %s, and does not cover the grid"
            .formatted(rounded(radii.getFirst(), 6), rounded(radii.getLast(), 6));
    double inner = radii.getFirst() / slack(radii.get(1) / radii.getFirst());
    double outer = radii.getLast() * slack(radii.getLast() / radii.get(radii.size() - 2));
    settings.require(mesh.centre(0) >= inner, cause, TABLE, R_MIN, EDGES);
    settings.require(mesh.centre(mesh.nr() - 1) <= outer, cause, TABLE, R_MAX, EDGES);
    settings.require(
        disc.table().columns().getOrDefault(DiscTable.ASPECT_RATIO, List.of()).stream()
            .allMatch(h -> h <= 1),
        "the table's aspect ratio rises above 1; it is H/r, and a sound speed is in code units",
        TABLE);
    centres().forEach(r -> requireEquilibrium(r, TABLE));
  }

  private static double slack(double step) {
    return Math.min(step, 1.1);
  }

  private void requireEquilibrium(double r, Key<?, ?> place) {
    if (!(disc.rotationSpeedAt(r) > 0)) {
      settings.require(
          false,
          "the disc has no rotation equilibrium, since its pressure outweighs gravity at r = %s, where h = %s"
              .formatted(rounded(r, 4), rounded(disc.aspectRatioAt(r), 3)),
          DiscKeys.ASPECT_RATIO,
          DiscKeys.FLARING,
          DiscKeys.SIGMA_SLOPE,
          TABLE,
          place,
          EDGES);
    }
  }

  private void checkGas() {
    settings.require(
        setup.gas().adiabatic() || setup.gas().coolingBeta().isEmpty(),
        "only an adiabatic gas can cool, so set gas.equation_of_state = \"adiabatic\"",
        DiscKeys.COOLING_BETA,
        DiscKeys.EQUATION_OF_STATE);
    settings.require(
        centres().anyMatch(r -> disc.sigmaAt(r) > setup.gas().densityFloor()),
        "the floor lies above the whole disc; it is a surface density, not a share of one",
        DiscKeys.DENSITY_FLOOR,
        DiscKeys.SIGMA0,
        DiscKeys.TOOMRE_Q,
        TABLE);
  }

  private void checkTracers() {
    for (int i = 0; i < setup.tracers().size(); i++) {
      Tracer tracer = setup.tracers().get(i);
      if (centres().noneMatch(tracer::marks)) {
        throw settings.problem(
            "the tracer marks nothing, since no ring's centre lies between its radii",
            List.of(new Address(DiscKeys.TRACER_R_MIN, i), new Address(DiscKeys.TRACER_R_MAX, i)));
      }
    }
  }

  private DoubleStream centres() {
    return IntStream.range(0, mesh.nr()).mapToDouble(mesh::centre);
  }
}
