package horseshoe.cli.console;

/**
 * How fast a count has grown over the later half to three quarters of the time so far. The first
 * seconds of a run go into compiling, and would make every early forecast far too gloomy.
 */
public final class RecentRate {
  private record Mark(double seconds, double count) {}

  private Mark older;
  private Mark newer;

  /** A count that stands at {@code start} at time 0. */
  public RecentRate(double start) {
    older = new Mark(0, start);
    newer = older;
  }

  /** Takes the count at a later time, and returns its growth per second. */
  public double update(double seconds, double count) {
    if (seconds >= 2 * newer.seconds()) {
      older = newer;
      newer = new Mark(seconds, count);
    }
    return (count - older.count()) / (seconds - older.seconds());
  }
}
