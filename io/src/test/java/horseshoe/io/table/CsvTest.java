package horseshoe.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import horseshoe.core.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
  private static final List<String> HEADER = List.of("t", "x");

  @TempDir Path folder;

  @Test
  void anyNumberReadsBackToTheSameBits() {
    double[] values = new Random(1).longs(2000).mapToDouble(Double::longBitsToDouble).toArray();
    var writer = new CsvWriter("x");
    for (double value : values) {
      writer.row(value);
    }
    assertThat(CsvTable.parse(writer.text(), "table").column("x")).containsExactly(values);
  }

  @Test
  void textStaysTextInASpreadsheet() {
    assertThat(new CsvWriter("a", "b", "c", "d").row("=1+1", "x,\"y\"", null, "-1e-3").text())
        .isEqualTo("a,b,c,d\n'=1+1,\"x,\"\"y\"\"\",,-1e-3\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "t,x\r\n1,0.5\r\n",
        "\n# thinned\n\"T\", \"X\"\n\n\"1\", 5E-1\n,\n",
        "t;x\n1;0,5\n",
        "t,x,remark\n1,0.5,checked\n",
        "x\tt\n0.5\t1\n"
      })
  void aTableAsSpreadsheetsSaveItReadsLikeTheCleanOne(String text) {
    assertThat(CsvTable.parse(text, "table").column("x")).containsExactly(0.5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "3,30\n4,40\n", "1", "1.5,1", "\0\0\0\0,7\n3,30\n"})
  void aSeriesIsCutBackToTheLastWholeRowThatIsNotLater(String tail) throws IOException {
    Path file = Files.writeString(folder.resolve("series.csv"), "t,x\n0,0\n2,20\n" + tail);
    try (SeriesFile series = SeriesFile.cutAfter(file, HEADER, 0, 2).open()) {
      series.append(List.of(2.5, 25.0));
    }
    assertThat(Files.readString(file)).isEqualTo("t,x\n0,0\n2,20\n2.5,25.0\n");
  }

  @Test
  void aSeriesWithOtherColumnsIsNotAddedTo() throws IOException {
    Path file = Files.writeString(folder.resolve("series.csv"), "t;x\n0;0\n");
    assertThatThrownBy(() -> SeriesFile.cutAfter(file, HEADER, 0, 2))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("series.csv:1:");
  }
}
