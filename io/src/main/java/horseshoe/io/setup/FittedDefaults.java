package horseshoe.io.setup;

import static horseshoe.io.setup.GridKeys.DAMPING_INNER;
import static horseshoe.io.setup.GridKeys.DAMPING_OUTER;
import static horseshoe.io.setup.RunKeys.STOP_RADIUS;

import horseshoe.core.Grid;
import horseshoe.core.Planet;
import horseshoe.io.text.Numbers;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * The default damping zones, stop radius and frame belong to the default grid and planet. Where
 * another grid or planet leaves one of them without sense, it moves. A written value never does.
 */
final class FittedDefaults {
  /** The share of ln(r_max / r_min) that each default zone has on the default grid. */
  private static final double ZONE_SHARE = 1.0 / 7;

  private final List<String> notes;
  private final Grid grid;
  private final List<Planet> planets;
  private Settings settings;

  private FittedDefaults(Settings settings, List<String> notes) {
    this.settings = settings;
    this.notes = notes;
    this.grid = settings.part(GridKeys.GRID);
    this.planets = settings.parts(PlanetKeys.PLANET);
  }

  /** The settings with fitted defaults. Each one that moves is added to the notes. */
  static Settings fit(Settings given, List<String> notes) {
    var fitted = new FittedDefaults(given, notes);
    if (fitted.grid.rMin() < fitted.grid.rMax()) {
      fitted.fitZones();
      if (fitted.planets.isEmpty()) {
        fitted.move(GridKeys.FRAME, "inertial");
      } else {
        fitted.fitStopRadius(fitted.planets.getFirst().radius());
      }
    }
    return fitted.settings;
  }

  private void fitZones() {
    double unit = grid.follows() && !planets.isEmpty() ? planets.getFirst().radius() : 1;
    DoubleSummaryStatistics radii =
        planets.stream()
            .mapToDouble(planet -> planet.radius() / unit)
            .filter(this::isOnGrid)
            .summaryStatistics();
    double zoneRatio = StrictMath.pow(grid.rMax() / grid.rMin(), ZONE_SHARE);

    double inner = settings.get(DAMPING_INNER);
    double fittedInner = tidy(grid.rMin() * zoneRatio);
    if (!isOnGrid(inner) || (inner >= radii.getMin() && fittedInner < radii.getMin())) {
      move(DAMPING_INNER, fittedInner);
    }
    double outer = settings.get(DAMPING_OUTER);
    double fittedOuter = tidy(grid.rMax() / zoneRatio);
    if (!isOnGrid(outer) || (outer <= radii.getMax() && fittedOuter > radii.getMax())) {
      move(DAMPING_OUTER, fittedOuter);
    }
  }

  private void fitStopRadius(double start) {
    double stop = settings.get(STOP_RADIUS);
    if (grid.follows()) {
      if (stop >= start) {
        move(STOP_RADIUS, stop * start);
      }
    } else if (stop < grid.rMin() || stop >= start) {
      double zoneEdge = settings.get(DAMPING_INNER);
      boolean isHeldInside = start <= grid.rMin() && !planets.getFirst().migrates();
      move(STOP_RADIUS, isHeldInside ? 0 : zoneEdge < start ? zoneEdge : grid.rMin());
    }
  }

  private boolean isOnGrid(double r) {
    return r > grid.rMin() && r < grid.rMax();
  }

  private double tidy(double r) {
    return Math.clamp(Numbers.round(r, 4), grid.rMin(), grid.rMax());
  }

  private <T> void move(Key<?, T> key, T value) {
    if (settings.isDefault(key)) {
      String before = settings.text(Address.of(key));
      settings = settings.with(key, value);
      notes.add(
          "%s is %s, since its default of %s does not suit this grid and planet"
              .formatted(key.dottedName(), settings.text(Address.of(key)), before));
    }
  }
}
