package horseshoe.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFilesTest {
  private static final String TEXT = "# Côte d'Azur\nnr = 4\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void unicodeReadsAlikeWithAnyMarkAndLineEnds(String charset) throws IOException {
    for (String mark : List.of("", "\uFEFF")) {
      for (String lineEnd : List.of("\n", "\r\n", "\r")) {
        Path file = write(mark + TEXT.replace("\n", lineEnd), Charset.forName(charset));

        assertThat(TextFiles.read(file)).isEqualTo(TEXT);
      }
    }
  }

  @Test
  void aLatin1LineLeavesTheUtf8LinesIntact() throws IOException {
    Path file = write(TEXT, ISO_8859_1);
    Files.writeString(file, "title = 'α'", UTF_8, APPEND);

    assertThat(TextFiles.read(file)).isEqualTo(TEXT + "title = 'α'");
  }

  @Test
  void aFileThatGrowsWhileItIsReadIsNotTakenForTooLarge() throws IOException {
    Path file = Files.writeString(folder.resolve("growing.csv"), "x");
    var writer =
        CompletableFuture.runAsync(
            () -> {
              try (var out = Files.newOutputStream(file, APPEND)) {
                for (int i = 0; i < 200_000; i++) {
                  out.write('x');
                }
              } catch (IOException failure) {
                throw new UncheckedIOException(failure);
              }
            });
    do {
      assertThat(TextFiles.read(file, 1)).startsWith("x");
    } while (!writer.isDone());
    writer.join();
  }

  @Test
  void anEmptyFileIsEmptyText() throws IOException {
    assertThat(TextFiles.read(write("", UTF_8))).isEmpty();
  }

  @Test
  void whatIsNotATextFileIsRefusedByName() throws IOException {
    Path binary = write("\u0089HDF\r\n\0\0\0", ISO_8859_1);

    assertThatThrownBy(() -> TextFiles.read(binary))
        .hasMessage(binary + ": this is not a text file");
    assertThatThrownBy(() -> TextFiles.read(folder)).hasMessageContaining("a folder");
    assertThatThrownBy(() -> TextFiles.read(folder.resolve("x")))
        .hasMessageEndingWith("x: no such file");
  }

  private Path write(String text, Charset charset) throws IOException {
    return Files.writeString(folder.resolve("my setup.toml"), text, charset);
  }
}
