package horseshoe.plot;

import horseshoe.figure.Axis;
import horseshoe.validation.memory.TimeFunction;

/** The numbers from one to another. */
public record Span(double low, double high) {
  /** No numbers: what {@link #union} starts from. */
  static final Span EMPTY = new Span(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);

  static Span around(double centre, double reach) {
    return new Span(centre - reach, centre + reach);
  }

  Span union(Span other) {
    return new Span(Math.min(low, other.low), Math.max(high, other.high));
  }

  Span times(double factor) {
    return new Span(factor * low, factor * high);
  }

  /** The least span about zero that holds this one. */
  Span symmetric() {
    return around(0, Math.max(Math.abs(low), Math.abs(high)));
  }

  boolean isEmpty() {
    return !(low <= high);
  }

  double[] points(int count) {
    return TimeFunction.evenlySpaced(low, high, count);
  }

  Axis on(Axis axis) {
    return axis.range(low, high);
  }
}
