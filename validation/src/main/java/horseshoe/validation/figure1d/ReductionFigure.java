package horseshoe.validation.figure1d;

import horseshoe.figure.Axis;
import horseshoe.figure.Colour;
import horseshoe.figure.ColourScale;
import horseshoe.figure.Figure;
import horseshoe.figure.Numerals;
import horseshoe.figure.Panel;
import horseshoe.figure.Pen;
import horseshoe.figure.Pen.Dash;
import horseshoe.figure.Surface;
import horseshoe.tracks.PhysicalDisc;
import horseshoe.tracks.ReductionMap;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Maps of the reduction factor over distance and planet mass. */
public final class ReductionFigure {
  private static final Pen CONTOUR = Pen.of(Colour.VERMILION).width(1.3);
  private static final List<Dash> DASHES =
      List.of(Dash.SOLID, Dash.DASH_DOTTED, Dash.DASHED, Dash.DOTTED);
  private static final List<Double> SLOWER = List.of(0.3, 0.5, 0.7, 0.9);
  private static final List<Double> FASTER = List.of(1.5, 1.3, 1.1, 1.05);

  // The factor soars just short of a runaway, and would squeeze all else into one colour.
  private static final double HIGHEST_SHOWN = 4;

  private ReductionFigure() {}

  /** One panel for each map, in rows of {@code columns}. */
  public static Figure of(List<ReductionMap> maps, int columns) {
    boolean slower = unmasked(maps).anyMatch(factor -> factor < 1);
    double highest = unmasked(maps).filter(Double::isFinite).max().orElse(1);
    double top = Math.clamp(Math.ceil(2 * highest) / 2, 1, HIGHEST_SHOWN);
    boolean runsAway = unmasked(maps).anyMatch(Double::isNaN);
    return new Figure(columns, maps.stream().map(map -> panel(map, runsAway)).toList())
        .sharingX()
        .sharingY()
        .panelHeight(columns == 1 ? 380 : 250)
        .colourBar(
            Axis.linear("f_{red}, the rate over the static rate")
                .range(slower || top == 1 ? 0 : 1, top),
            ColourScale.VIRIDIS);
  }

  private static Panel panel(ReductionMap map, boolean runsAway) {
    PhysicalDisc disc = map.reduction().disc();
    double[] radii = map.radii();
    Surface surface = new Surface(radii, map.masses(), map.factors());
    Panel panel =
        new Panel(Axis.log("r (au)"), Axis.log("M_{p} (M_{⊕})"))
            .title(
                "α = %s, β = %s"
                    .formatted(Numerals.brief(disc.alpha()), Numerals.brief(disc.densitySlope())))
            .map(surface);
    addContours(panel, map, surface, SLOWER, CONTOUR);
    addContours(panel, map, surface, FASTER, Pen.of(Colour.PINK).width(CONTOUR.width()));
    if (disc.alpha() > 0) {
      double[] onset = along(radii, map.reduction()::memoryOnsetMass);
      panel.line("τ_{vis} = τ_{lib}/2", radii, onset, Pen.of(Colour.WHITE).width(2));
    }
    if (runsAway) {
      // A map draws NaN in this grey by itself; the empty band only puts it into the legend.
      double[] none = {};
      panel.band("runaway", none, none, none, Colour.LIGHT_GREY);
    }
    // The map goes on under the mask, which gives the mask a smooth edge.
    double[] thermal = along(radii, disc::thermalMass);
    double heaviest = map.masses()[map.masses().length - 1];
    double[] ceiling = along(thermal, mass -> Math.max(mass, 2 * heaviest));
    Pen black = Pen.of(Colour.BLACK);
    return panel
        .band("above M_{thermal}", radii, thermal, ceiling, Colour.GREY)
        .line("M_{thermal}", radii, thermal, black)
        .line("M_{feedback}", radii, along(radii, disc::feedbackMass), black.dash(Dash.DASHED));
  }

  private static void addContours(
      Panel panel, ReductionMap map, Surface surface, List<Double> levels, Pen pen) {
    var range = unmasked(List.of(map)).filter(Double::isFinite).summaryStatistics();
    for (int n = 0; n < levels.size(); n++) {
      double level = levels.get(n);
      if (range.getMin() < level && level < range.getMax()) {
        panel.contour(
            "f_{red} = " + Numerals.brief(level), surface, level, pen.dash(DASHES.get(n)));
      }
    }
  }

  private static DoubleStream unmasked(List<ReductionMap> maps) {
    return maps.stream()
        .flatMapToDouble(
            map -> {
              int count = map.masses().length;
              return IntStream.range(0, map.radii().length * count)
                  .filter(n -> !map.isMasked(n / count, n % count))
                  .mapToDouble(n -> map.factors()[n / count][n % count]);
            });
  }

  private static double[] along(double[] points, DoubleUnaryOperator function) {
    return Arrays.stream(points).map(function).toArray();
  }
}
