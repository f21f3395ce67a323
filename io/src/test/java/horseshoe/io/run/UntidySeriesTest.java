package horseshoe.io.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import horseshoe.core.BadInputException;
import horseshoe.io.file.SetAside;
import horseshoe.io.table.CsvTable;
import horseshoe.io.table.SeriesFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UntidySeriesTest {
  private static final List<String> HEADER = List.of("orbits", "x");

  @TempDir Path folder;
  private final List<String> notes = new ArrayList<>();

  @ParameterizedTest
  @CsvSource({
    "0 5 1010 1.015 1020, 0 5 1010 1020, s.csv:5: the time 1.015 is out of order",
    "0 5 1000 15 20 25, 0 5 15 20 25, s.csv:4: the time 1000 is out of order",
    "0 5 10 0.15, 0 5 10, s.csv:5: the time 0.15 is out of order",
    "15 10 5 0, 0 5 10 15, s.csv:3: the rows are out of order",
    "15 20 25 0 5, 0 5 15 20 25, s.csv:5: the rows are out of order",
    "0 5 10 5 10 15, 0 5 10 15, s.csv:5: rows repeat a time"
  })
  void rowsOutOfOrderAreNamedAndOnlyMovedOnesAreSortedIn(String given, String used, String note)
      throws IOException {
    Path file = write("orbits,x\n" + given.replace(" ", ",1\n") + ",1\n");

    var rows = new SeriesRows(file, CsvTable.readSeries(file, "orbits"), HEADER, notes::add);

    assertThat(rows.view(rows::time))
        .isEqualTo(Arrays.stream(used.split(" ")).map(Double::valueOf).toList());
    assertThat(notes).singleElement().asString().contains(note);
  }

  @ParameterizedTest
  @ValueSource(strings = {"3,30\n4,40\n", "1", "2.5,2", "\0\0\0\0,7\n3,30\n"})
  void aSeriesWithLaterRowsIsSetAsideWholeAndGoesOnFromTheLastEarlierOne(String tail)
      throws IOException {
    String text = "orbits,x\n0.0,0.0\n2.0,20.0\n" + tail;

    assertThat(extended(text)).isEqualTo("orbits,x\n0.0,0.0\n2.0,20.0\n2.5,25.0\n");
    assertThat(folder.resolve("set-aside/001/s.csv")).hasContent(text);
  }

  @Test
  void aSeriesThatEndsAtTheTimeOnlyGrows() throws IOException {
    assertThat(extended("orbits,x\n0,0\n2,20\n")).isEqualTo("orbits,x\n0,0\n2,20\n2.5,25.0\n");
    assertThat(folder.resolve(SetAside.NAME)).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Orbits;X\r\n0;0\r\n1,5;15\r\n2;20",
        "orbits,x\n0,0\n1.5,15\n2,20",
        "orbits,x\n0,0\n1000,1\n1.5,15\n2,20\n3,30\n"
      })
  void anEditedSeriesKeepsEveryEarlierRow(String text) throws IOException {
    assertThat(extended(text)).isEqualTo("orbits,x\n0.0,0.0\n1.5,15.0\n2.0,20.0\n2.5,25.0\n");
    assertThat(Files.readString(folder.resolve("set-aside/001/s.csv"))).isEqualTo(text);
  }

  @Test
  void aSeriesWithOtherColumnsIsNotAddedTo() {
    assertThatThrownBy(() -> extended("orbits,y\n0,0\n"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("s.csv:1: the column \"x\" is missing");
  }

  private String extended(String text) throws IOException {
    Path file = write(text);
    try (SeriesFile series =
        SeriesRewind.plan(file, HEADER, HEADER, 2, notes::add).open(SetAside.in(folder))) {
      series.append(List.of(2.5, 25.0));
    }
    return Files.readString(file);
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("s.csv"), text);
  }
}
