package horseshoe.figure;

import horseshoe.figure.Trace.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * One pair of axes and what is drawn in it, in the order of the calls. Whatever has a name goes
 * into the figure's legend, once for each name. NaN breaks a line. Arrays are not copied.
 */
public final class Panel {
  private static final double[] NONE = {};

  /** Far beyond any axis, for lines that span the panel. */
  private static final double FAR = 1e300;

  final Axis x;
  final Axis y;
  final List<Trace> traces = new ArrayList<>();

  /** The traces that only guide the eye: they neither stretch the axes nor count as data. */
  final List<Trace> guides = new ArrayList<>();

  String title = "";
  @Nullable Surface map;

  /** An empty panel. */
  public Panel(Axis x, Axis y) {
    this.x = x;
    this.y = y;
  }

  /** Sets the text above the panel. */
  public Panel title(String text) {
    title = text;
    return this;
  }

  /** Fills the panel with a surface, in the colours of {@link Figure#colourBar}. */
  public Panel map(Surface surface) {
    map = surface;
    return this;
  }

  /** Adds a curve. */
  public Panel line(String name, double[] xs, double[] ys, Pen pen) {
    traces.add(new Trace(Kind.LINE, name, pen, xs, ys, NONE));
    return this;
  }

  /** Adds the lines on which a surface has a given value. */
  public Panel contour(String name, Surface surface, double level, Pen pen) {
    double[][] lines = Contours.trace(surface, level);
    return line(name, lines[0], lines[1], pen);
  }

  /** Fills the area between two curves: an error band, or a mask with a smooth edge. */
  public Panel band(String name, double[] xs, double[] lower, double[] upper, Colour colour) {
    traces.add(new Trace(Kind.BAND, name, Pen.of(colour), xs, lower, upper));
    return this;
  }

  /** Adds a dot with an error bar, which NaN leaves out. */
  public Panel dot(String name, double atX, double atY, double error, Colour colour) {
    return point(Kind.DOTS, name, atX, atY, error, colour);
  }

  /** Marks a place with an open circle. */
  public Panel circle(String name, double atX, double atY, Colour colour) {
    return point(Kind.CIRCLES, name, atX, atY, Double.NaN, colour);
  }

  /** Adds a triangle for a lower bound, with an error bar. */
  public Panel lowerBound(String name, double atX, double atY, double error, Colour colour) {
    return point(Kind.LOWER_BOUNDS, name, atX, atY, error, colour);
  }

  /** Adds a level line across the panel. */
  public Panel horizontal(String name, double level, Pen pen) {
    return guide(new Trace(Kind.LINE, name, pen, span(x), new double[] {level, level}, NONE));
  }

  /** Adds an upright line across the panel. */
  public Panel vertical(String name, double position, Pen pen) {
    return guide(new Trace(Kind.LINE, name, pen, new double[] {position, position}, span(y), NONE));
  }

  /** Shades the panel's whole height between two positions. */
  public Panel shade(String name, double from, double to, Colour colour) {
    double bottom = span(y)[0];
    double[] lower = {bottom, bottom};
    double[] upper = {FAR, FAR};
    return guide(new Trace(Kind.BAND, name, Pen.of(colour), new double[] {from, to}, lower, upper));
  }

  List<Trace> data() {
    return traces.stream().filter(trace -> !guides.contains(trace)).toList();
  }

  DoubleStream widths() {
    return map != null
        ? Arrays.stream(map.x)
        : data().stream().flatMapToDouble(trace -> Arrays.stream(trace.x));
  }

  DoubleStream heights() {
    return map != null ? Arrays.stream(map.y) : data().stream().flatMapToDouble(Trace::heights);
  }

  /** The room to leave beside the data, as a fraction of their span. Lines run to the edge. */
  double sideMargin() {
    return map == null && data().stream().noneMatch(trace -> trace.kind == Kind.LINE) ? 0.1 : 0;
  }

  /** The same above and below the data. */
  double topMargin() {
    return map == null ? 0.06 : 0;
  }

  private Panel point(Kind kind, String name, double atX, double atY, double error, Colour colour) {
    double[] errors = {error};
    traces.add(
        new Trace(kind, name, Pen.of(colour), new double[] {atX}, new double[] {atY}, errors));
    return this;
  }

  private Panel guide(Trace trace) {
    traces.add(trace);
    guides.add(trace);
    return this;
  }

  private static double[] span(Axis axis) {
    return new double[] {axis.logarithmic() ? 1 / FAR : -FAR, FAR};
  }
}
