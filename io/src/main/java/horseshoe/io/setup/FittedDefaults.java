package horseshoe.io.setup;

import horseshoe.core.Grid;
import horseshoe.core.Planet;
import horseshoe.core.Setup;
import horseshoe.io.text.Numbers;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * The default damping zones and stop radius belong to the default grid and planet. Where another
 * grid or planet leaves one of them without sense, it moves. A value that was written never does.
 */
final class FittedDefaults {
  /** The share of ln(r_max / r_min) that each default zone has on the default grid. */
  private static final double ZONE_SHARE = 1.0 / 7;

  private FittedDefaults() {}

  /** The settings with fitted defaults. Each one that moves is added to the notes. */
  static Settings fit(Settings given, List<String> notes) {
    Setup setup = given.toSetup();
    Grid grid = setup.grid();
    if (grid.rMin() >= grid.rMax()) {
      return given;
    }
    DoubleSummaryStatistics radii =
        setup.planets().stream().mapToDouble(Planet::radius).summaryStatistics();
    double zoneRatio = StrictMath.pow(grid.rMax() / grid.rMin(), ZONE_SHARE);
    Settings settings = given;

    double inner = setup.damping().inner();
    double fittedInner = tidy(grid.rMin() * zoneRatio, grid);
    if (!isInside(inner, grid) || (inner >= radii.getMin() && fittedInner < radii.getMin())) {
      settings = move(settings, Keys.DAMPING_INNER, fittedInner, notes);
    }
    double outer = setup.damping().outer();
    double fittedOuter = tidy(grid.rMax() / zoneRatio, grid);
    if (!isInside(outer, grid) || (outer <= radii.getMax() && fittedOuter > radii.getMax())) {
      settings = move(settings, Keys.DAMPING_OUTER, fittedOuter, notes);
    }
    double stop = setup.run().stopRadius();
    double start = setup.planet().radius();
    if (stop < grid.rMin() || stop >= start) {
      double zoneEdge = settings.get(Keys.DAMPING_INNER);
      settings = move(settings, Keys.STOP_RADIUS, zoneEdge < start ? zoneEdge : grid.rMin(), notes);
    }
    return settings;
  }

  private static boolean isInside(double r, Grid grid) {
    return r > grid.rMin() && r < grid.rMax();
  }

  private static double tidy(double r, Grid grid) {
    return Math.clamp(Numbers.round(r, 4), grid.rMin(), grid.rMax());
  }

  private static Settings move(
      Settings settings, Key<Double> key, double value, List<String> notes) {
    if (!settings.isDefault(key)) {
      return settings;
    }
    notes.add(
        "%s is %s, since its default of %s does not suit this grid and planet"
            .formatted(key.dottedName(), Numbers.exact(value), Numbers.exact(settings.get(key))));
    return settings.with(key, value);
  }
}
