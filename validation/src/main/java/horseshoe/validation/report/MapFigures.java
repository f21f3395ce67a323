package horseshoe.validation.report;

import horseshoe.core.BadInputException;
import horseshoe.core.Field;
import horseshoe.core.Fields;
import horseshoe.core.Mesh;
import horseshoe.core.PlanetState;
import horseshoe.core.RunRecord.StoredSnapshot;
import horseshoe.core.Setup;
import horseshoe.core.Snapshot;
import horseshoe.core.VortensitySample;
import horseshoe.figure.Axis;
import horseshoe.figure.Colour;
import horseshoe.figure.ColourScale;
import horseshoe.figure.Figure;
import horseshoe.figure.Panel;
import horseshoe.figure.Pen;
import horseshoe.figure.Pen.Dash;
import horseshoe.figure.Surface;
import horseshoe.validation.Vortensity;
import horseshoe.validation.flow.PolarField;
import horseshoe.validation.memory.Measurement;
import horseshoe.validation.memory.TimeFunction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/** The maps of a run's gas. Snapshots are read one at a time, and only their pictures are kept. */
final class MapFigures {
  private static final int VORTENSITY_MAPS = 3;
  private static final int AZIMUTHS = 241;
  private static final int FACE_ON_POINTS = 241;

  /** How far a vortensity map reaches on either side of the planet, in horseshoe half-widths. */
  private static final double REACH = 2.5;

  private static final Axis RADIUS = Axis.linear("r (r_{0})");
  private static final Axis AZIMUTH = Axis.linear("φ − φ_{p} (rad)");

  /** Covers the steps at the edge of the masked region. */
  private static final Pen WALL = Pen.of(Colour.GREY).width(2);

  private final Measurement run;
  private final Setup setup;
  private final List<Panel> vortensityPanels = new ArrayList<>();
  private final List<Surface> vortensityMaps = new ArrayList<>();

  private MapFigures(Measurement run) {
    this.run = run;
    setup = run.setup();
  }

  /** The maps that the snapshots after t = 0 allow. A damaged snapshot becomes a note. */
  static List<Exhibit> of(Measurement run, Consumer<String> notes) {
    List<StoredSnapshot> stored =
        run.seen().run().snapshots().stream().filter(snapshot -> snapshot.orbits() > 0).toList();
    MapFigures maps = new MapFigures(run);
    int count = maps.setup.grid().nr() < 3 ? 0 : Math.min(VORTENSITY_MAPS, stored.size());
    List<Exhibit> density = List.of();
    for (int n = 1; n <= count; n++) {
      try {
        Snapshot snapshot = stored.get(n * stored.size() / count - 1).reader().get();
        if (snapshot.fields().mesh().cells() != maps.setup.grid().cells()) {
          throw new BadInputException("its grid is not the setup's");
        }
        maps.addVortensity(snapshot);
        density = List.of(maps.density(snapshot));
      } catch (BadInputException damaged) {
        notes.accept("A snapshot is not drawn: " + damaged.getMessage());
      }
    }
    return density.isEmpty() ? density : List.of(maps.vortensity(), density.getFirst());
  }

  private Exhibit vortensity() {
    double[] values = vortensityMaps.stream().flatMapToDouble(Surface::unmasked).toArray();
    Axis colours =
        Axis.linear("I / I_{cross}")
            .range(StatUtils.percentile(values, 0.5), StatUtils.percentile(values, 99.5));
    return new Exhibit(
        "vortensity",
        "Vortensity around the planet",
        "The inverse vortensity, over that of the crossing gas. The contours are at the values"
            + " measured for the trapped and the crossing gas. Straight lines mark r_p and the"
            + " horseshoe's edges, x_s to either side.",
        new Figure(VORTENSITY_MAPS, vortensityPanels)
            .sharingY()
            .panelHeight(300)
            .colourBar(colours, ColourScale.CIVIDIS));
  }

  private void addVortensity(Snapshot snapshot) {
    PlanetState planet = snapshot.planets().getFirst();
    Mesh mesh = snapshot.fields().mesh();
    double r = planet.radius();
    double halfWidth = run.seen().scalesAt(snapshot.orbits()).halfWidth();
    int first = Math.clamp(mesh.ringAt(r - REACH * halfWidth), 1, mesh.nr() - 2);
    int last = Math.clamp(mesh.ringAt(r + REACH * halfWidth) + 1L, first + 1, mesh.nr() - 1);
    double orbits = snapshot.orbits();
    double unit = measured(VortensitySample::crossing, orbits);
    double[] azimuths = TimeFunction.evenlySpaced(-Math.PI, Math.PI, AZIMUTHS);
    var vortensity = new Vortensity(setup.grid(), snapshot.fields());
    double[][] values = new double[last - first + 1][];
    for (int j = first; j <= last; j++) {
      double[] ring = vortensity.onEdge(j);
      values[j - first] =
          Arrays.stream(azimuths)
              .map(phi -> vortensity.at(ring, phi + planet.azimuth()))
              .map(value -> value / unit)
              .toArray();
    }
    Surface map =
        new Surface(
            IntStream.rangeClosed(first, last).mapToDouble(mesh::edge).toArray(), azimuths, values);
    Pen edge = Pen.of(Colour.WHITE).width(1);
    vortensityMaps.add(map);
    vortensityPanels.add(
        new Panel(RADIUS, AZIMUTH)
            .title(Words.orbits(orbits) + " orbits")
            .map(map)
            .contour(
                "trapped gas",
                map,
                measured(VortensitySample::trapped, orbits) / unit,
                Pen.of(RunFigures.TRAPPED))
            .contour("crossing gas", map, 1, Pen.of(RunFigures.CROSSING))
            .vertical("r_{p}", r, edge.dash(Dash.DOTTED))
            .vertical("r_{p} ± x_{s}", r - halfWidth, edge.dash(Dash.DASHED))
            .vertical("", r + halfWidth, edge.dash(Dash.DASHED))
            .dot("planet", r, 0, Double.NaN, Colour.BLACK));
  }

  private double measured(ToDoubleFunction<VortensitySample> quantity, double orbits) {
    return TimeFunction.of(run.vortensity(), VortensitySample::orbits, quantity).at(orbits);
  }

  private Exhibit density(Snapshot snapshot) {
    PlanetState planet = snapshot.planets().getFirst();
    Mesh mesh = snapshot.fields().mesh();
    double r = planet.radius();
    PolarField change = densityExcess(snapshot.fields());
    DoubleBinaryOperator excess = (radius, phi) -> change.at(radius, phi + planet.azimuth());
    double[] across = TimeFunction.evenlySpaced(-mesh.rMax(), mesh.rMax(), FACE_ON_POINTS);
    Surface faceOn =
        Surface.of(
            across, across, (x, y) -> excess.applyAsDouble(Math.hypot(x, y), Math.atan2(y, x)));
    double reach = 5 * r * setup.disc().aspectRatioAt(r);
    Surface closeUp =
        Surface.of(
            TimeFunction.evenlySpaced(
                Math.max(r - reach, mesh.rMin()), Math.min(r + reach, mesh.rMax()), 120),
            TimeFunction.evenlySpaced(-1, 1, 120),
            excess);
    double range = StatUtils.percentile(closeUp.unmasked().map(Math::abs).toArray(), 99);
    List<Panel> panels =
        List.of(
            new Panel(Axis.linear("x (r_{0})"), Axis.linear("y (r_{0})"))
                .title("The disc")
                .map(faceOn)
                .line("", circle(mesh.rMin(), Math::cos), circle(mesh.rMin(), Math::sin), WALL)
                .line("", circle(mesh.rMax(), Math::cos), circle(mesh.rMax(), Math::sin), WALL)
                .dot("planet", r, 0, Double.NaN, Colour.BLACK),
            new Panel(RADIUS, AZIMUTH)
                .title("Near the planet")
                .map(closeUp)
                .dot("planet", r, 0, Double.NaN, Colour.BLACK));
    return new Exhibit(
        "density",
        "Surface density after " + Words.orbits(snapshot.orbits()) + " orbits",
        "The relative change since the start. The disc is turned to put the planet on the x axis.",
        new Figure(2, panels)
            .squarePanels()
            .colourBar(Axis.linear("Σ / Σ(t = 0) − 1").range(-range, range), ColourScale.BLUE_RED));
  }

  /** Σ/Σ(t = 0) − 1. */
  private PolarField densityExcess(Fields fields) {
    PolarField sigma = PolarField.of(fields, Field.SIGMA, Field.Kind.DENSITY);
    double[] initial = Arrays.stream(sigma.radii()).map(setup.disc()::sigmaAt).toArray();
    return sigma.combine(initial, (now, then) -> now / then - 1);
  }

  private static double[] circle(double radius, DoubleUnaryOperator projection) {
    return Arrays.stream(TimeFunction.evenlySpaced(-Math.PI, Math.PI, AZIMUTHS))
        .map(phi -> radius * projection.applyAsDouble(phi))
        .toArray();
  }
}
