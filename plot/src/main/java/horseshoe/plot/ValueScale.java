package horseshoe.plot;

import horseshoe.core.BadInputException;
import horseshoe.figure.Axis;
import horseshoe.figure.Colour;
import horseshoe.figure.ColourScale;
import horseshoe.figure.Numerals;
import horseshoe.plot.Quantity.Nature;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** One axis of values for every frame of a picture, chosen from all that they show. */
final class ValueScale {
  /**
   * The share of a map that may lie beyond each end of its colours, such as a planet's envelope.
   */
  private static final double CLIPPED = 0.001;

  /** A positive quantity gets a logarithmic scale if its ends are this many times apart. */
  private static final double WIDE = 12;

  /** A logarithmic scale spans at most this, since emptied dust falls to any depth. */
  private static final double WIDEST = 1e5;

  private final ShownField field;
  private final Request request;
  private final boolean map;
  private Span all = Span.EMPTY;
  private Span most = Span.EMPTY;
  private Span mostPositive = Span.EMPTY;

  ValueScale(ShownField field, Request request) {
    this.field = field;
    this.request = request;
    map = request.views().getFirst().isMap();
  }

  /** Takes in the values of one panel. */
  void include(DoubleStream values) {
    double[] sorted = values.filter(Double::isFinite).sorted().toArray();
    double clipped = map ? CLIPPED : 0;
    all = all.union(within(sorted, 0));
    most = most.union(within(sorted, clipped));
    mostPositive =
        mostPositive.union(within(Arrays.stream(sorted).filter(v -> v > 0).toArray(), clipped));
  }

  Axis axis() {
    if (all.isEmpty()) {
      throw new BadInputException(
          "the view holds no cell of the mesh: choose "
              + (request.radii() == null ? "another --view or --planet" : "other --radii"));
    }
    Span span = span();
    if (isLogarithmic() && (span.isEmpty() || span.low() <= 0)) {
      throw new BadInputException("a logarithmic scale needs values above zero: leave out --log");
    }
    return span.on(isLogarithmic() ? Axis.log(field.label()) : Axis.linear(field.label()));
  }

  ColourScale colours() {
    boolean hasMiddle = field.nature() == Nature.SIGNED || field.nature() == Nature.RATIO;
    return Objects.requireNonNullElse(
        request.colours(), hasMiddle ? ColourScale.BLUE_RED : ColourScale.MAGMA);
  }

  /** A colour for lines that stands out against most of the map. */
  Colour ink() {
    return colours() == ColourScale.BLUE_RED ? Colour.BLACK : Colour.WHITE;
  }

  /** Says what the colours hide, if that is more than a tenth of their span. */
  Optional<String> clipping() {
    Span shown = span();
    double slack = 0.1 * (shown.high() - shown.low());
    return all.low() < shown.low() - slack || all.high() > shown.high() + slack
        ? Optional.of(
            "the scale runs from %s to %s, and some values lie beyond it; --range sets its ends"
                .formatted(Numerals.brief(shown.low()), Numerals.brief(shown.high())))
        : Optional.empty();
  }

  boolean isLogarithmic() {
    Span span = Objects.requireNonNullElse(request.range(), most);
    // A ratio's colours are centred on 1, and on a linear scale they would reach below zero.
    boolean centred = field.nature() == Nature.RATIO && map && request.range() == null;
    boolean wide = centred ? span.high() > 2 : span.low() > 0 && span.high() > WIDE * span.low();
    boolean positive = field.nature() == Nature.POSITIVE || field.nature() == Nature.RATIO;
    return Objects.requireNonNullElse(request.logarithmic(), positive && wide);
  }

  private Span span() {
    if (request.range() != null) {
      return request.range();
    }
    if (isLogarithmic()) {
      return mostPositive.isEmpty() ? mostPositive : logarithmicSpan();
    }
    if (!map) {
      return Span.around((all.low() + all.high()) / 2, 0.55 * (all.high() - all.low()));
    }
    return switch (field.nature()) {
      case POSITIVE, ROTATION -> most;
      case RATIO -> Span.around(1, Math.max(most.high() - 1, 1 - most.low()));
      case SIGNED -> most.symmetric();
      case FRACTION -> new Span(0, 1);
    };
  }

  private Span logarithmicSpan() {
    double low = Math.max(mostPositive.low(), mostPositive.high() / WIDEST);
    double high = mostPositive.high();
    if (!map) {
      return new Span(low / 1.2, high * 1.2);
    }
    double factor = Math.max(high, 1 / low);
    return field.nature() == Nature.RATIO ? new Span(1 / factor, factor) : new Span(low, high);
  }

  private static Span within(double[] sorted, double clipped) {
    int skipped = (int) (clipped * sorted.length);
    return sorted.length == 0
        ? Span.EMPTY
        : new Span(sorted[skipped], sorted[sorted.length - 1 - skipped]);
  }
}
