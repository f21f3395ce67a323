package horseshoe.io.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import horseshoe.core.BadInputException;
import horseshoe.io.file.AtomicFiles;
import horseshoe.io.file.FileErrors;
import horseshoe.io.file.Listing;
import horseshoe.io.file.SetAside;
import horseshoe.io.table.CsvTable;
import horseshoe.io.table.CsvWriter;
import horseshoe.io.table.SeriesFile;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * What must happen to a series before a run adds to it from some time on. Planning it changes
 * nothing. A file that holds later rows, or is not as the run wrote it, is set aside whole.
 *
 * @param lastTime the time of the last row that stays, or −∞ if none does
 * @param replacement the rows that stay, unless the file stays as it is
 */
record SeriesRewind(
    Path file, List<String> header, double lastTime, Optional<AtomicFiles.Content> replacement) {

  /** No row that a run writes is this long. */
  private static final int LONGEST_ROW = 1 << 13;

  /**
   * Plans to keep the rows that are no later than {@code time}.
   *
   * @param header the columns of a new file. One that has all the {@code names} keeps them
   */
  static SeriesRewind plan(
      Path file, List<String> names, List<String> header, double time, Consumer<String> notes) {
    if (!Listing.exists(file)) {
      return new SeriesRewind(file, header, Double.NEGATIVE_INFINITY, Optional.empty());
    }
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      String first = nextLine(in);
      if (!Files.isWritable(file)) {
        throw new BadInputException(file + ": no permission to add to it");
      }
      List<String> own = CsvWriter.line(names).equals(first) ? names : header;
      Optional<SeriesRewind> plain =
          CsvWriter.line(own).startsWith(first)
              ? asWritten(file, own, first, in, time)
              : Optional.empty();
      return plain.orElseGet(() -> asEdited(file, names, header, time, notes));
    } catch (IOException failure) {
      throw FileErrors.cannotRead(file, failure);
    }
  }

  /** The plan for a file whose rows up to the time are all regular, and come first. */
  private static Optional<SeriesRewind> asWritten(
      Path file, List<String> header, String first, InputStream in, double time)
      throws IOException {
    long keep = first.endsWith("\n") ? first.length() : 0;
    double last = Double.NEGATIVE_INFINITY;
    boolean isPast = keep < first.length();
    for (String line = nextLine(in); !line.isEmpty(); line = nextLine(in)) {
      double rowTime = timeOf(line, header.size());
      boolean isTorn = !line.endsWith("\n") && Double.isNaN(rowTime);
      if (rowTime > time || isTorn) {
        isPast = true;
      } else if (rowTime > last && !isPast && line.endsWith("\n")) {
        keep += line.length();
        last = rowTime;
      } else {
        return Optional.empty();
      }
    }
    long bytes = keep;
    return Optional.of(
        new SeriesRewind(
            file,
            header,
            last,
            isPast ? Optional.of(draft -> copyStart(file, bytes, draft)) : Optional.empty()));
  }

  /** The plan for any other file, which is read as a measurement would read it. */
  private static SeriesRewind asEdited(
      Path file, List<String> names, List<String> header, double time, Consumer<String> notes) {
    CsvTable table = CsvTable.readSeries(file, SeriesFormat.ORBITS);
    List<String> own = table.header().containsAll(names) ? names : header;
    List<String> faults = new ArrayList<>();
    SeriesRows rows;
    try {
      rows = new SeriesRows(file, table, names, faults::add);
    } catch (BadInputException noSuchColumn) {
      throw new BadInputException(
          noSuchColumn.getMessage()
              + ", so the run cannot add to this file. Restore it, or move it away.",
          noSuchColumn);
    }
    faults.forEach(notes);
    int kept = (int) rows.view(rows::time).stream().takeWhile(rowTime -> rowTime <= time).count();
    AtomicFiles.Content content =
        draft -> {
          try (Writer out = Files.newBufferedWriter(draft)) {
            out.write(CsvWriter.line(own));
            for (int i = 0; i < kept; i++) {
              out.write(CsvWriter.line(filled(rows.values(i), own)));
            }
          }
        };
    return new SeriesRewind(
        file,
        own,
        kept == 0 ? Double.NEGATIVE_INFINITY : rows.time(kept - 1),
        Optional.of(content));
  }

  /** A row in the file's columns. A series without indirect torques is read as having none. */
  private static List<Double> filled(double[] values, List<String> header) {
    int indirect = header.indexOf(SeriesFormat.INDIRECT_TORQUE);
    if (indirect >= 0 && Double.isNaN(values[indirect])) {
      values[indirect] = 0;
    }
    return Arrays.stream(values, 0, header.size()).boxed().toList();
  }

  /** Carries the plan out, and opens the file for more rows. */
  SeriesFile open(SetAside aside) {
    replacement.ifPresent(content -> aside.replace(file, content));
    return SeriesFile.open(file, header);
  }

  private static void copyStart(Path file, long bytes, Path draft) throws IOException {
    try (FileChannel from = FileChannel.open(file);
        FileChannel to =
            FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      for (long done = 0; done < bytes; ) {
        long copied = from.transferTo(done, bytes - done, to);
        if (copied == 0) {
          throw new IOException("it became shorter while it was copied");
        }
        done += copied;
      }
    }
  }

  /** The next line with its ending, one character a byte; empty at the end of the file. */
  private static String nextLine(InputStream in) throws IOException {
    byte[] line = new byte[256];
    int length = 0;
    for (int next = in.read(); next >= 0; next = in.read()) {
      line = length < line.length ? line : Arrays.copyOf(line, 2 * length);
      line[length++] = (byte) next;
      if (next == '\n' || length == LONGEST_ROW) {
        break;
      }
    }
    return new String(line, 0, length, ISO_8859_1);
  }

  private static double timeOf(String line, int columns) {
    String[] cells = line.split(",", -1);
    try {
      return cells.length == columns ? Double.parseDouble(cells[0]) : Double.NaN;
    } catch (NumberFormatException _) {
      return Double.NaN;
    }
  }
}
