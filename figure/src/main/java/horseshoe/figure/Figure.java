package horseshoe.figure;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.image.BufferedImage;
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

  /** Gives 300 dots an inch when a figure spans a journal's page. */
  private static final int DOTS_PER_PIXEL = 3;

  final int columns;
  final List<Panel> panels;
  final List<Trace> keys = new ArrayList<>();
  boolean sharesX;
  boolean sharesY;
  boolean square;
  boolean lettered = true;
  int panelHeight = 190;
  Axis colourAxis = Axis.linear("");
  ColourScale colourScale = ColourScale.VIRIDIS;
  Colour mask = Colour.LIGHT_GREY;
  private int width = PAGE_WIDTH;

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

  /** Sets the width, which is otherwise 720 pixels. Text keeps its size, and so looks larger. */
  public Figure width(int pixels) {
    width = pixels;
    return this;
  }

  /** Sets the height of each panel, in pixels. */
  public Figure panelHeight(int pixels) {
    panelHeight = pixels;
    return this;
  }

  /** Makes each panel as high as it is wide. */
  public Figure squarePanels() {
    square = true;
    return this;
  }

  /** Leaves out the letters that name the panels for a caption. */
  public Figure unlettered() {
    lettered = false;
    return this;
  }

  /** Sets the label, the range and the colours of every map. */
  public Figure colourBar(Axis axis, ColourScale scale) {
    colourAxis = axis;
    colourScale = scale;
    return this;
  }

  /** Sets the colour of the masked parts of every map. */
  public Figure mask(Colour colour) {
    mask = colour;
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
    return png(DOTS_PER_PIXEL * width);
  }

  /** The picture as a PNG file that is so many dots wide. */
  public byte[] png(int dots) {
    return PngCanvas.encode(bitmap(dots));
  }

  BufferedImage bitmap(int dots) {
    Layout layout = new Layout(this, width, columns);
    PngCanvas canvas = new PngCanvas(width, layout.height(), dots);
    layout.draw(canvas);
    return canvas.finish();
  }

  /** The picture as an SVG file. */
  public String svg() {
    return svg(width, columns);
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

  private String svg(int shownWidth, int shownColumns) {
    Layout layout = new Layout(this, shownWidth, shownColumns);
    SvgCanvas canvas = new SvgCanvas(shownWidth, layout.height());
    layout.draw(canvas);
    return canvas.finish();
  }
}
