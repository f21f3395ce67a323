package horseshoe.io.fargo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import horseshoe.core.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

class MakefileTest {
  /** Ways to write "a b" into F, with ; for a line's end. */
  static final List<String> SPELLINGS =
      List.of(
          "F+=a;F+=b",
          "F := a # F += c;  F  +=  b",
          "F = a \\;\tb;# F += c \\;F += d",
          "F += a $(LATER);LATER = b",
          "X = a;F := $X;X = c;F += b",
          "X = c;X ?= d;Y ?= a;F = ${Y} $(subst c,b,$(X))",
          "F = c;F = a b",
          "override F += a;export G = b;override F += $(G)",
          "ifeq (${GPU}, 1);F += c;else;F += a;endif;ifneq \"$(GPU)\" '1';\tF += b;endif",
          "N = 2;ifeq ($N,1);F = c;else ifeq ($N,2);F = a b;else;F = d;endif",
          "ifdef GPU;ifndef NONE;F = a;else;F = c;endif;endif;E =;ifdef E;F += d;endif;F += b",
          "ifeq (1,2);ifeq (1,1);F = c;else;F = d;endif;else;F = a b;endif",
          "define F;a b;endef",
          "F = a c b;F := $(filter-out c,$(F))",
          "L = xa xb;F = $(patsubst x%,%,$(L))",
          "L = a.c b.c;F = $(L:.c=)",
          "L = b a b;F = $(foreach w,$(sort $(L)),$(w))",
          "F = $(if $(findstring c,abc),a,c) $(word 2,a b c)",
          "K = ONE;V_ONE = a b;F = $(V_$(K))",
          "F = a;all: other;\tF += c;F += b",
          "include more.mk;-include none.mk;F += b",
          "$(info hello);LIBS = $(shell true);F = a b");

  @TempDir private Path folder;

  private Path write(String text) throws IOException {
    Files.writeString(folder.resolve("more.mk"), "F += a\n");
    return Files.writeString(folder.resolve("a.opt"), text.replace(';', '\n') + "\n");
  }

  private String read(String text) throws IOException {
    return Makefile.read(write(text), Map.of("GPU", "0")).known("F").strip().replaceAll(" +", " ");
  }

  @ParameterizedTest
  @FieldSource("SPELLINGS")
  void eachSpellingGivesTheSameValue(String text) throws IOException {
    assertThat(read(text)).isEqualTo("a b");
  }

  @Test
  void makeReadsEachSpellingAlike() throws Exception {
    assumeTrue(Files.exists(Path.of("/usr/bin/make")), "install Debian's make");
    for (String text : SPELLINGS) {
      write(text + ";show:;\t@echo F=$(F)");
      Process make =
          new ProcessBuilder("/usr/bin/make", "-s", "-f", "a.opt", "GPU=0", "show")
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .start();
      assertThat(new String(make.getInputStream().readAllBytes(), UTF_8))
          .as(text)
          .contains("F=a b\n");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          F = a $(shell touch RAN)                 | line 1: F depends on $(shell), and horseshoe runs nothing
          X != touch RAN;F = $(strip $X)           | line 1: F depends on a command
          ifeq ($(shell touch RAN),);F += a;endif  | line 1: F depends on $(shell)
          include $(shell touch RAN)               | line 1: the file to include depends on
          F = a;F = $(F) b                         | line 2: F refers to itself
          ;ifdef GPU;F = a                         | line 2: this has no endif
          F = a;endif                              | line 2: this follows no ifeq
          F = $(X                                  | line 1: a $( is never closed
          F = a;Damping zones                      | line 2: make cannot read this line
          include gone.mk                          | line 1: there is no such file
          include a.opt                            | include each other in a loop
          """)
  void nothingIsRunAndWhatCannotBeKnownIsNamedWithItsLine(String text, String message) {
    String marker = folder.resolve("ran").toString();
    assertThatThrownBy(() -> read(text.replace("RAN", marker)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
    assertThat(Path.of(marker)).doesNotExist();
  }

  @Test
  void aValueThatDoublesOnEveryLineIsRefusedBeforeItFillsTheMemory() {
    assertThatThrownBy(() -> read("F := a" + ";F := $F $F".repeat(60)))
        .hasMessageContaining("too much text");
  }
}
