package horseshoe.plot;

import horseshoe.core.BadInputException;
import horseshoe.core.PlanetState;
import horseshoe.core.RunRecord;
import horseshoe.core.RunRecord.StoredSnapshot;
import horseshoe.core.Snapshot;
import horseshoe.figure.Axis;
import horseshoe.figure.Colour;
import horseshoe.figure.Figure;
import horseshoe.figure.Panel;
import horseshoe.figure.Pen;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Pictures of one field in some snapshots of a run, all on the same axes and colours. Each snapshot
 * is read once to settle those and once to be drawn, so that only one is ever held.
 */
public final class FieldPictures {
  /** In pixels of text that is 12 high: narrow, so that the text is large on a slide. */
  static final int WIDTH = 520;

  static final int PANEL_HEIGHT = 280;

  private static final int WIDTH_OF_A_FURTHER_PANEL = 300;
  private static final int SURVEY_POINTS = 200;

  private final RunRecord run;
  private final Request request;
  private final DisplayUnits units;
  private final ShownField field;
  private final ValueScale scale;
  private final Axis valueAxis;
  private final Map<MapView, Span> extents = new LinkedHashMap<>();
  private final List<StoredSnapshot> frames = new ArrayList<>();
  private Span radii = Span.EMPTY;
  private @Nullable Scene latest;

  /**
   * Reads the snapshots. Among several, one that is damaged is left out, with a note.
   *
   * @throws BadInputException if the run lacks what is asked for
   */
  public FieldPictures(
      RunRecord run,
      List<StoredSnapshot> snapshots,
      Request request,
      DisplayUnits units,
      Consumer<String> notes) {
    this.run = run;
    this.request = request;
    this.units = units;
    Quantity quantity = Quantity.named(request.field(), run.setup(), units);
    field = new ShownField(run, quantity, request.reference(), notes);
    scale = new ValueScale(field, request);
    request.views().stream().filter(View::isMap).forEach(v -> extents.put(mapView(v), Span.EMPTY));
    for (StoredSnapshot stored : snapshots) {
      try {
        survey(scene(stored));
        frames.add(stored);
      } catch (BadInputException damaged) {
        if (frames.isEmpty() && stored.equals(snapshots.getLast())) {
          throw damaged;
        }
        notes.accept("snapshot " + stored.number() + " is left out: " + damaged.getMessage());
      }
    }
    valueAxis = scale.axis();
    scale.clipping().ifPresent(notes);
  }

  /** The snapshots that can be drawn. */
  public List<StoredSnapshot> frames() {
    return List.copyOf(frames);
  }

  /** The picture of one of the frames, with the detail for a bitmap that is {@code dots} wide. */
  public Figure of(StoredSnapshot frame, int dots) {
    Scene scene = scene(frame);
    if (extents.isEmpty()) {
      Panel panel = profilePanel().title(title(scene) + ", ring means");
      addProfile(panel, "", scene, Pen.of(Colour.BLUE));
      for (PlanetState planet : scene.snapshot().planets()) {
        Pen dotted = Pen.of(Colour.GREY).width(1).dash(Pen.Dash.DOTTED);
        panel.vertical("planet", units.length().factor() * planet.radius(), dotted);
      }
      return lineFigure(panel);
    }
    return mapFigure(scale.isLogarithmic() ? scene.aboveZero() : scene, dots);
  }

  /** The profiles of all the frames in one panel. */
  public Figure profiles() {
    Panel panel = profilePanel().title(Objects.requireNonNullElse(request.title(), "Ring means"));
    for (int n = 0; n < frames.size(); n++) {
      Pen pen = Pen.of(Colour.series(n)).dash(Pen.Dash.series(n / Colour.SERIES_COUNT));
      addProfile(panel, units.moment(frames.get(n).orbits()), scene(frames.get(n)), pen);
    }
    return lineFigure(panel);
  }

  private MapView mapView(View view) {
    return switch (view) {
      case DISC -> new DiscView(units.length());
      case POLAR -> new PolarView(units.length());
      case HORSESHOE -> new HorseshoeView(run.setup(), units.length());
      case PROFILE, ORBIT -> throw new IllegalArgumentException(view + " is no map");
    };
  }

  private Scene scene(StoredSnapshot stored) {
    if (latest == null || latest.snapshot().orbits() != stored.orbits()) {
      Snapshot snapshot = stored.reader().get();
      latest = new Scene(snapshot, field.in(snapshot.fields()), request);
    }
    return latest;
  }

  private void survey(Scene scene) {
    for (Map.Entry<MapView, Span> entry : extents.entrySet()) {
      MapView view = entry.getKey();
      Span extent = view.extent(scene);
      entry.setValue(entry.getValue().union(extent));
      scale.include(view.surface(scene, extent, SURVEY_POINTS, SURVEY_POINTS).unmasked());
    }
    if (extents.isEmpty()) {
      Span shown = PolarView.radii(scene, units.length());
      double[] r = units.length().of(scene.field().radii());
      double[] means = scene.field().means();
      radii = radii.union(shown);
      scale.include(
          IntStream.range(0, r.length)
              .filter(j -> r[j] >= shown.low() && r[j] <= shown.high())
              .mapToDouble(j -> means[j]));
    }
  }

  private Figure mapFigure(Scene scene, int dots) {
    boolean square = request.views().contains(View.DISC) || extents.size() > 1;
    int across = Math.max((int) (0.75 * dots / extents.size()), 2);
    int up = square ? across : Math.max(dots * PANEL_HEIGHT / WIDTH, 2);
    List<Panel> panels = new ArrayList<>();
    extents.forEach(
        (view, extent) ->
            panels.add(
                view.panel(scene, extent, view.surface(scene, extent, across, up), scale.ink())));
    panels.getFirst().title(title(scene));
    Figure figure =
        new Figure(panels.size(), panels)
            .width(WIDTH + WIDTH_OF_A_FURTHER_PANEL * (panels.size() - 1))
            .panelHeight(PANEL_HEIGHT)
            .unlettered()
            .mask(Colour.WHITE)
            .colourBar(valueAxis, scale.colours());
    return square ? figure.squarePanels() : figure;
  }

  private Panel profilePanel() {
    Axis radius = radii.on(units.length().axis("r"));
    return new Panel(radius, valueAxis);
  }

  private void addProfile(Panel panel, String name, Scene scene, Pen pen) {
    panel.line(name, units.length().of(scene.field().radii()), scene.field().means(), pen);
  }

  private static Figure lineFigure(Panel panel) {
    return new Figure(1, List.of(panel)).width(WIDTH).panelHeight(PANEL_HEIGHT);
  }

  private String title(Scene scene) {
    String title = request.title() == null ? "" : request.title() + ", ";
    String planet =
        request.views().contains(View.HORSESHOE)
            ? ", r_{p} = " + units.length().text(scene.planet().radius())
            : "";
    return title + "t = " + units.moment(scene.snapshot().orbits()) + planet;
  }
}
