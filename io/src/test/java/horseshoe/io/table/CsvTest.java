package horseshoe.io.table;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import horseshoe.core.BadInputException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {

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
        "x\tt\n0.5\t1\n",
        "t,x\r1,0.5",
        "sep=;\nt;x;\n1;0,5;\n;;\n",
        "Run 7,\n,\nt,x\norbits,-\n1,0.5\n",
        "```csv\nt,x\n1,0.5\n```\n",
        "# made by numpy\n# t x\n1.0e+00  5.0e-01\n",
        "\ufefft,x,\"a, b\"\n1,0.5,\"c, d\"\n"
      })
  void aTableAsSpreadsheetsSaveItReadsLikeTheCleanOne(String text) {
    assertThat(CsvTable.parse(text, "table").column("x")).containsExactly(0.5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "t,x\n0.5,1\n\"1,015\",\"1,234.5\"\n",
        "t;x\n0,5;1\n1.015;1.234,5\n",
        "t;x\n0,5;1\n1\u00a0015;1\u202f234,5\n",
        "t,x\n\"0,5\",1\n1015,\"1234,5\"\n",
        "t,x\n0.5,1\n１０１５,1.2345D3"
      })
  void theOtherNumbersOfAFileShowWhatItsMarksMean(String text) {
    CsvTable table = CsvTable.parse(text, "table");
    assertThat(table.column("t")).containsExactly(0.5, 1015);
    assertThat(table.column("x")).containsExactly(1, 1234.5);
  }

  @Test
  void numbersThatASpreadsheetLeftAsTextDoNotOutvoteItsDecimalComma() {
    CsvTable table = CsvTable.parse("t;x;y\n0,5;1.5E-7;2.5E-7\n1.015;1.5E-7;2.5E-7\n", "table");
    assertThat(table.column("t")).containsExactly(0.5, 1015);
    assertThat(table.column("x")).containsOnly(1.5e-7);
  }

  @Test
  void aRowOfUnitsIsKeptApart() {
    assertThat(CsvTable.parse("r,sigma\nau,g/cm2\n1,2\n", "table").units())
        .containsExactly("au", "g/cm2");
    assertThat(CsvTable.parse("r,sigma\n1,2\n", "table").units()).isEmpty();
  }

  @Test
  void aNumberThatCouldMeanTwoIsNone() {
    assertThat(CsvTable.parse("t;x\n1;2\n1,015;1\n", "table").column("t")[1]).isNaN();
    CsvTable mixed = CsvTable.parse("t;x;y\n5;0,5;0.5\n1.015;0,5;0.5\n", "table");
    assertThat(mixed.column("t")).containsExactly(5, Double.NaN);
    assertThat(mixed.column("x")).containsOnly(0.5).isEqualTo(mixed.column("y"));
  }

  @Test
  void aColumnThatIsMissingOrThereTwiceIsNamedAtItsHeader() {
    CsvTable table = CsvTable.parse("A title\n\nt,x,y,x\n1,2,3,4\n", "table");
    assertThatThrownBy(() -> table.column("x"))
        .hasMessage("table:3: the column \"x\" is there twice");
    assertThatThrownBy(() -> table.column("z")).hasMessageContaining("missing among t, x, y, x");
  }

  @ParameterizedTest
  @CsvSource({
    "0.00398, 0.00397, false",
    "0.00398, 0.003, true",
    "0.00399387179, 0.0039938717, false",
    "1.25E-10, 1.26E-10, false",
    "1.25E-10, 1.26E-1, true",
    "1.25E-10, 1.2612345678, true"
  })
  void aLastRowWithoutAnEndingCountsOnlyIfItLooksWhole(String above, String last, boolean isCut)
      throws IOException {
    Path file = Files.writeString(folder.resolve("s.csv"), "t,x\n0," + above + "\n1," + last);
    CsvTable table = CsvTable.readSeries(file, "t");
    assertThat(table.cutShort()).isEqualTo(isCut);
    assertThat(table.rows()).isEqualTo(isCut ? 1 : 2);
  }

  @Test
  void aLongFileReadsAlikeInEveryEncodingAndItsEndAlone() throws IOException {
    var writer = new CsvWriter("t", "Σ");
    IntStream.range(0, 5000).forEach(row -> writer.row(row, row / 8.0));
    for (Charset charset : List.of(UTF_8, UTF_16)) {
      Path file =
          Files.writeString(folder.resolve("s.csv"), writer.text().replace("\n", "\r\n"), charset);
      CsvTable whole = CsvTable.read(file);
      assertThat(whole.column("σ")).hasSize(5000).endsWith(4999 / 8.0);
      assertThat(whole.line(4999)).isEqualTo(5001);
      assertThat(CsvTable.readEndOfSeries(file, "t").column("t"))
          .startsWith(0, 1)
          .endsWith(4998, 4999);
    }
  }

  @Test
  void aFileBeyondTheLimitIsRefusedUnread() throws IOException {
    Path file = folder.resolve("huge.csv");
    try (var sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength((CsvTable.LIMIT_MEBIBYTES + 1L) << 20);
    }
    assertThatThrownBy(() -> CsvTable.read(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("larger than the limit of 1024 MiB");
  }
}
