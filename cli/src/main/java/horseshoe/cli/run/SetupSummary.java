package horseshoe.cli.run;

import static horseshoe.io.text.Numbers.exact;
import static horseshoe.io.text.Numbers.rounded;

import horseshoe.cli.console.TextTable;
import horseshoe.core.Disc;
import horseshoe.core.Field;
import horseshoe.core.HorseshoeScales;
import horseshoe.core.Mesh;
import horseshoe.core.Planet;
import horseshoe.core.Setup;
import horseshoe.core.Units;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** The rows in which {@code check} describes a setup. */
record SetupSummary(TextTable table, Setup setup) {

  static void addTo(TextTable table, Setup setup, Cost cost) {
    var summary = new SetupSummary(table, setup);
    summary.addGrid();
    summary.addDisc();
    summary.addPlanet();
    summary.addCost(cost);
  }

  private void addGrid() {
    Mesh mesh = setup.mesh();
    boolean follows = setup.grid().follows();
    table.row(
        "Grid",
        "%s x %s cells from r = %s to %s%s"
            .formatted(
                mesh.nr(),
                mesh.nphi(),
                follows ? rounded(mesh.rMin(), 4) : exact(mesh.rMin()),
                follows ? rounded(mesh.rMax(), 4) : exact(mesh.rMax()),
                follows ? ", which follow the planet" : ""));
    if (follows) {
      DoubleSummaryStatistics widths =
          IntStream.range(0, mesh.nr())
              .mapToDouble(j -> mesh.width(j) / mesh.centre(j))
              .summaryStatistics();
      table.row(
          "Rings",
          "dr/r = %s at the planet and up to %s in the sponge, which begins %s scale heights away"
              .formatted(
                  rounded(widths.getMin(), 3),
                  rounded(widths.getMax(), 3),
                  exact(setup.grid().spongeHeights())));
    }
  }

  private void addDisc() {
    Disc disc = setup.disc();
    table.row(
        "Disc",
        "h = %s, sigma0 = %s, Q = %s and nu = %s at r = 1"
            .formatted(
                rounded(disc.aspectRatio(), 4),
                rounded(disc.sigma0(), 4),
                rounded(disc.toomreQ(), 4),
                rounded(disc.viscosityAt(1), 4)));
    if (!setup.initialSnapshot().isEmpty()) {
      table.row("Start", setup.initialSnapshot());
    }
    if (!disc.isPowerLaw()) {
      table.row("Table", disc.table().toString());
    }
    List<String> fields = Field.of(setup).stream().map(Field::name).toList();
    table.row("Fields", String.join(", ", fields));
  }

  private void addPlanet() {
    if (setup.planets().isEmpty()) {
      table.row("Planet", "none");
      return;
    }
    Planet planet = setup.planet();
    table.row(
        setup.planets().size() == 1 ? "Planet" : "First planet",
        "q = %s at r = %s, which is %s of the thermal mass h^3"
            .formatted(
                rounded(planet.massRatio(), 4),
                rounded(planet.radius(), 4),
                rounded(planet.massRatio() / setup.disc().thermalMassAt(planet.radius()), 2)));
    if (planet.massRatio() == 0) {
      table.row("x_s", "0: a planet without mass has no horseshoe region");
    } else if (!setup.hasHorseshoeRegion()) {
      table.row("x_s", "none: this body lies off the grid");
    } else {
      addHorseshoeRegion(planet.radius());
    }
  }

  private void addHorseshoeRegion(double r) {
    HorseshoeScales scales = HorseshoeScales.of(setup, r);
    table
        .row("x_s", rounded(scales.halfWidth(), 4) + " (the horseshoe region's half-width)")
        .row("tau_lib", orbits(scales.librationTime()) + " (libration)")
        .row(
            "tau_vis",
            Double.isFinite(scales.viscousTime())
                ? orbits(scales.viscousTime()) + " (viscous diffusion across x_s)"
                : "infinite (no viscosity)")
        .row(
            "Resolution",
            rounded(HorseshoeScales.cellsAcross(setup, r), 3)
                + " cells across the horseshoe region");
  }

  private void addCost(Cost cost) {
    table
        .row(
            "Steps",
            "about " + cost.steps() + " for " + rounded(setup.run().orbits(), 6) + " orbits")
        .row(
            "Work",
            rounded(cost.cellUpdates() / setup.run().orbits(), 3) + " cell updates an orbit");
    if (setup.grid().follows() && setup.planet().migrates()) {
      addQuickening();
    }
    table
        .row(
            "Memory",
            "about %s for the whole process, and %s once it is resumed"
                .formatted(
                    Cost.bytes((double) cost.memoryBytes()),
                    Cost.bytes((double) cost.resumingBytes())))
        .row("Disk", Cost.bytes(cost.diskBytes()) + ", with " + cost.snapshots() + " snapshots");
  }

  /** A following mesh turns as fast as the planet, so its step goes as a^(3/2). */
  private void addQuickening() {
    double start = setup.planet().radius();
    double end = setup.run().stopRadius() > 0 ? setup.run().stopRadius() : start / 2;
    table.row(
        "Migration",
        "steps and time are for the planet's start; at r = %s an orbit costs about %s times as much"
            .formatted(rounded(end, 3), rounded(Math.pow(start / end, 1.5), 2)));
  }

  private static String orbits(double time) {
    return rounded(time / Units.ORBIT, 4) + " orbits";
  }
}
