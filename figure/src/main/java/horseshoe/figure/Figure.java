package horseshoe.figure;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Panels in a grid, under one legend and beside one colour bar.
 *
 * {@snippet :
 * Panel radius =
 *     new Panel(Axis.linear("t (orbits)"), Axis.linear("r_{p} (r_{0})"))
 *         .line("2D", times, radii, Pen.of(Colour.BLACK));
 * Map<String, byte[]> files = new Figure(1, List.of(radius)).files("radius");
 * }
 */
public final class Figure {
  private static final int PAGE_WIDTH = 720;
  private static final int PHONE_WIDTH = 360;

  final int columns;
  final List<Panel> panels;
  final List<Trace> keys = new ArrayList<>();
  boolean sharesX;
  boolean sharesY;
  boolean square;
  int panelHeight = 190;
  Axis colourAxis = Axis.linear("");
  ColourScale colourScale = ColourScale.VIRIDIS;

  /** A figure whose panels fill rows of {@code columns}, from the top left. */
  public Figure(int columns, List<Panel> panels) {
    if (columns < 1 || panels.isEmpty()) {
      throw new IllegalArgumentException("a figure needs a column and a panel");
    }
    this.columns = Math.min(columns, panels.size());
    this.panels = List.copyOf(panels);
  }

  /** Gives the panels of each column one x range, labelled only at the bottom. */
  public Figure sharingX() {
    sharesX = true;
    return this;
  }

  /** Gives the panels of each row one y range, labelled only at the left. */
  public Figure sharingY() {
    sharesY = true;
    return this;
  }

  /** Sets the height of each panel, in pixels of a figure that is 720 wide. */
  public Figure panelHeight(int pixels) {
    panelHeight = pixels;
    return this;
  }

  /** Makes each panel as high as it is wide. */
  public Figure squarePanels() {
    square = true;
    return this;
  }

  /** Sets the label, the range and the colours of every map. */
  public Figure colourBar(Axis axis, ColourScale scale) {
    colourAxis = axis;
    colourScale = scale;
    return this;
  }

  /**
   * Adds an entry to a legend that then replaces the one made from the names of the curves, as when
   * colour stands for one parameter and the pattern for another.
   */
  public Figure key(String name, Pen pen) {
    keys.add(new Trace(Trace.Kind.LINE, name, pen, new double[0], new double[0], new double[0]));
    return this;
  }

  /** The picture as a PNG file. */
  public byte[] png() {
    Layout layout = new Layout(this, PAGE_WIDTH, columns);
    PngCanvas canvas = new PngCanvas(PAGE_WIDTH, layout.height());
    layout.draw(canvas);
    return canvas.finish();
  }

  /** The picture as an SVG file. */
  public String svg() {
    return svg(PAGE_WIDTH, columns);
  }

  /** The picture as an SVG file for a phone: half as wide, with its panels in one column. */
  public String narrowSvg() {
    return svg(PHONE_WIDTH, 1);
  }

  /**
   * The plotted numbers, as rows {@code panel,series,x,y,z}. Here z is a map's value, a point's
   * error or a band's upper edge.
   */
  public String csv() {
    return FigureData.csv(this);
  }

  /** The contents of NAME.png, NAME.svg and NAME.csv, by file name. */
  public Map<String, byte[]> files(String name) {
    Map<String, byte[]> files = new LinkedHashMap<>();
    files.put(name + ".png", png());
    files.put(name + ".svg", svg().getBytes(UTF_8));
    files.put(name + ".csv", csv().getBytes(UTF_8));
    return files;
  }

  /** The letter that names a panel in the picture and in the data. */
  String letter(Panel panel) {
    int index = panels.indexOf(panel);
    return Character.toString('a' + index % 26).repeat(1 + index / 26);
  }

  private String svg(int width, int shownColumns) {
    Layout layout = new Layout(this, width, shownColumns);
    SvgCanvas canvas = new SvgCanvas(width, layout.height());
    layout.draw(canvas);
    return canvas.finish();
  }
}
