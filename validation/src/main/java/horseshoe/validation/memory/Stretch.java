package horseshoe.validation.memory;

import java.util.List;
import java.util.stream.IntStream;

/** An interval of time, in orbits. */
public record Stretch(double from, double to) {

  /** How long it lasts. */
  public double length() {
    return to - from;
  }

  /** So many equal parts of it. */
  public List<Stretch> parts(int count) {
    double[] ends = TimeFunction.evenlySpaced(from, to, count + 1);
    return IntStream.range(0, count).mapToObj(n -> new Stretch(ends[n], ends[n + 1])).toList();
  }

  /** The time half way through it. */
  public double middle() {
    return 0.5 * (from + to);
  }

  /** The middles of so many equal parts. */
  double[] midpoints(int count) {
    return parts(count).stream().mapToDouble(Stretch::middle).toArray();
  }

  /** How much time it shares with another. */
  public double overlap(Stretch other) {
    return Math.max(0, Math.min(to, other.to) - Math.max(from, other.from));
  }
}
