package horseshoe.io.setup;

import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import horseshoe.core.BadInputException;
import java.util.List;
import org.assertj.core.api.ThrowableAssertAlternative;

/** Setups for tests, written on one line with ";" for each line end. */
final class Setups {
  private Setups() {}

  static SetupFile parse(String lines, String... overrides) {
    return SetupFile.parse(lines.replace(';', '\n'), "a.toml", List.of(overrides));
  }

  static ThrowableAssertAlternative<BadInputException> assertRefused(
      String lines, String... overrides) {
    return assertThatExceptionOfType(BadInputException.class)
        .isThrownBy(() -> parse(lines, overrides).sweepRuns());
  }
}
