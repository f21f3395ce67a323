package horseshoe.io.run;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Puts the rows of a series in time order. Rows that a sort or a join has moved are put back. A row
 * whose time is at odds with its neighbours', as 1.015 is between 1010 and 1020, is left out: it is
 * the time that is wrong then, and sorting would plant the row among strangers.
 *
 * @param rows the rows to use, with times that rise strictly
 * @param firstBreak the first row that is earlier than the one above it, or −1
 * @param strays the rows left out for their place, from the top down
 * @param repeats the rows left out since a row above has their time
 */
@SuppressWarnings("ArrayRecordComponent") // Boxed, a long series would take sixteen times the room.
record TimeOrder(int[] rows, int firstBreak, int[] strays, int[] repeats) {

  /** Orders some rows, given from the top down. */
  static TimeOrder of(int[] given, IntToDoubleFunction time) {
    int[] none = {};
    if (IntStream.range(1, given.length)
        .allMatch(i -> time.applyAsDouble(given[i]) > time.applyAsDouble(given[i - 1]))) {
      return new TimeOrder(given, -1, none, none);
    }
    int[] sorted =
        IntStream.of(given)
            .boxed()
            .sorted(Comparator.comparingDouble(time::applyAsDouble))
            .mapToInt(row -> row)
            .toArray();
    var repeats = new BitSet();
    IntStream.range(1, sorted.length)
        .filter(i -> time.applyAsDouble(sorted[i]) == time.applyAsDouble(sorted[i - 1]))
        .forEach(i -> repeats.set(sorted[i]));
    int[] distinct = IntStream.of(given).filter(row -> !repeats.get(row)).toArray();
    int[] breaks =
        IntStream.range(1, distinct.length)
            .filter(i -> time.applyAsDouble(distinct[i]) < time.applyAsDouble(distinct[i - 1]))
            .toArray();
    int firstBreak = breaks.length == 0 ? -1 : distinct[breaks[0]];
    int[] rising = longestRising(distinct, time);
    if (2 * rising.length < distinct.length || areWholeStretches(distinct, breaks, time)) {
      int[] all = IntStream.of(sorted).filter(row -> !repeats.get(row)).toArray();
      return new TimeOrder(all, firstBreak, none, repeats.stream().toArray());
    }
    int[] strays =
        IntStream.of(distinct).filter(row -> Arrays.binarySearch(rising, row) < 0).toArray();
    return new TimeOrder(rising, firstBreak, strays, repeats.stream().toArray());
  }

  /**
   * Whether the rising stretches between the breaks do not overlap in time, as joined files' don't.
   */
  private static boolean areWholeStretches(int[] rows, int[] breaks, IntToDoubleFunction time) {
    int[] starts = IntStream.concat(IntStream.of(0), IntStream.of(breaks)).toArray();
    int[] ends = IntStream.concat(IntStream.of(breaks), IntStream.of(rows.length)).toArray();
    double[] first =
        IntStream.of(starts).mapToDouble(i -> time.applyAsDouble(rows[i])).sorted().toArray();
    double[] last =
        IntStream.of(ends).mapToDouble(i -> time.applyAsDouble(rows[i - 1])).sorted().toArray();
    return IntStream.range(0, starts.length).allMatch(k -> ends[k] - starts[k] > 1)
        && IntStream.range(1, starts.length).allMatch(k -> first[k] > last[k - 1]);
  }

  /** The most rows that are in order as they stand, by patience sorting. */
  private static int[] longestRising(int[] rows, IntToDoubleFunction time) {
    double[] topTimes = new double[rows.length];
    int[] tops = new int[rows.length];
    int[] before = new int[rows.length];
    int piles = 0;
    for (int i = 0; i < rows.length; i++) {
      double now = time.applyAsDouble(rows[i]);
      int found = Arrays.binarySearch(topTimes, 0, piles, now);
      int pile = found < 0 ? -found - 1 : found;
      topTimes[pile] = now;
      tops[pile] = i;
      before[i] = pile == 0 ? -1 : tops[pile - 1];
      piles = Math.max(piles, pile + 1);
    }
    int[] rising = new int[piles];
    for (int k = piles - 1, i = tops[k]; k >= 0; i = before[i], k--) {
      rising[k] = rows[i];
    }
    return rising;
  }
}
