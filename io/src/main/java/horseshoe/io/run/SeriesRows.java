package horseshoe.io.run;

import horseshoe.io.table.CsvTable;
import horseshoe.io.text.Numbers;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The sound rows of one series, in time order. */
final class SeriesRows {
  private final Path file;
  private final CsvTable table;
  private final List<String> names;
  private final int[] columns;
  private final int[] rows;

  /**
   * Picks the rows of a table, and leaves a note on each kind of fault in the others.
   *
   * @param names the columns, of which the first is the time. A missing one is bad input, unless it
   *     is optional
   */
  SeriesRows(Path file, CsvTable table, List<String> names, Consumer<String> notes) {
    this.file = file;
    this.table = table;
    this.names = names;
    columns = names.stream().mapToInt(this::columnOf).toArray();
    int[] damaged = IntStream.range(0, table.rows()).filter(row -> faultIn(row) >= 0).toArray();
    if (damaged.length > 0) {
      String cause =
          "a number is missing, damaged or ambiguous (" + names.get(faultIn(damaged[0])) + ")";
      notes.accept(leftOut(damaged, cause));
    }
    int[] sound = IntStream.range(0, table.rows()).filter(row -> faultIn(row) < 0).toArray();
    TimeOrder order = TimeOrder.of(sound, row -> table.value(row, columns[0]));
    rows = order.rows();
    noteDisorder(order, notes);
  }

  /** −1 for an optional column that is missing, or has been emptied. */
  private int columnOf(String name) {
    boolean isAbsent =
        SeriesFormat.isOptional(names, name)
            && (!table.header().contains(name)
                || IntStream.range(0, table.rows())
                    .allMatch(row -> Double.isNaN(table.value(row, table.indexOf(name)))));
    return isAbsent ? -1 : table.indexOf(name);
  }

  /** The index of the first name whose value is unusable in a row of the table, or −1. */
  private int faultIn(int row) {
    for (int k = 0; k < columns.length; k++) {
      double value = columns[k] < 0 ? 0 : table.value(row, columns[k]);
      // A run that was imported without its torques keeps its orbit.
      if (!Double.isFinite(value)
          && !(Double.isNaN(value) && names.get(k).equals(SeriesFormat.TORQUE))) {
        return k;
      }
    }
    return -1;
  }

  private void noteDisorder(TimeOrder order, Consumer<String> notes) {
    if (order.strays().length > 0) {
      String time = Numbers.exact(table.value(order.strays()[0], columns[0]));
      notes.accept(leftOut(order.strays(), "the time " + time + " is out of order"));
    } else if (order.firstBreak() >= 0) {
      notes.accept(
          "%s:%s: the rows are out of order from here on, and are sorted by their times"
              .formatted(file, table.line(order.firstBreak())));
    }
    if (order.repeats().length > 0) {
      notes.accept(leftOut(order.repeats(), "rows repeat a time, and the first of them counts"));
    }
  }

  private String leftOut(int[] faulty, String cause) {
    return "%s:%s: %s, so the row is left out%s"
        .formatted(
            file,
            table.line(faulty[0]),
            cause,
            faulty.length > 1 ? ", with " + (faulty.length - 1) + " more like it" : "");
  }

  int size() {
    return rows.length;
  }

  double time(int index) {
    return table.value(rows[index], columns[0]);
  }

  /** A row's values in the order of the names, with NaN for a column that the file lacks. */
  double[] values(int index) {
    double[] values = new double[columns.length];
    for (int k = 0; k < values.length; k++) {
      values[k] = columns[k] < 0 ? Double.NaN : table.value(rows[index], columns[k]);
    }
    return values;
  }

  /** The values of the row at just this time, if there is one. */
  Optional<double[]> at(double time) {
    int index = Collections.binarySearch(view(this::time), time);
    return index < 0 ? Optional.empty() : Optional.of(values(index));
  }

  /** A list that makes each element when asked: as objects, the rows would take thrice the room. */
  <T> List<T> view(IntFunction<T> element) {
    final class View extends AbstractList<T> implements RandomAccess {
      @Override
      public T get(int index) {
        return element.apply(index);
      }

      @Override
      public int size() {
        return rows.length;
      }
    }
    return new View();
  }
}
