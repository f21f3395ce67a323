package horseshoe.io.setup;

import static org.assertj.core.api.Assertions.assertThat;

import horseshoe.core.BadInputException;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class SetupPropertiesTest {
  private static final String VALID =
      SetupFile.parse("", "", List.of("planet1.radius=1.5")).resolvedText().replaceAll("#.*", "")
          + "[[sweep]]\n\"disc.alpha\" = [1e-3, 0]\n";

  @Property(seed = "20250101", tries = 3000)
  void anyTextGivesASetupOrALocatedMessage(@ForAll("texts") String text) {
    try {
      SetupFile.parse(text, "a.toml", List.of()).sweepRuns().forEach(r -> readsBack(r.file()));
    } catch (BadInputException refusal) {
      assertThat(refusal.getMessage()).matches("(?s)a\\.toml, line \\d+: [^\\n]{10,600}");
    }
  }

  @Property(seed = "20250102", tries = 1000)
  void anyOverrideGivesASetupOrAMessageThatNamesIt(@ForAll("assignments") String override) {
    try {
      readsBack(SetupFile.parse("", "a.toml", List.of(override)));
    } catch (BadInputException refusal) {
      assertThat(refusal.getMessage()).startsWith("a.toml, --set ");
    }
  }

  @Property(seed = "20250103", tries = 1000)
  void aResolvedSetupReadsBackToItself(@ForAll("valuesInRange") List<String> overrides) {
    SetupFile file = null;
    try {
      file = SetupFile.parse("", "a.toml", overrides);
    } catch (BadInputException inconsistent) {
      Assume.that(false);
    }
    readsBack(file);
  }

  private static void readsBack(SetupFile file) {
    SetupFile again = SetupFile.parse(file.resolvedText(), "resolved", List.of());
    assertThat(again.setup()).isEqualTo(file.setup());
    assertThat(again.resolvedText()).isEqualTo(file.resolvedText());
    assertThat(again.notes()).isEmpty();
    assertThat(SetupFile.of(file.setup(), "setup", List.of()).setup()).isEqualTo(file.setup());
  }

  @Provide
  Arbitrary<String> texts() {
    Arbitrary<String> headers =
        Arbitraries.of("[[planet]]", "[[sweep]]", "[sweep]", "[disc]", "[[grid]]", "[planet.x]");
    Arbitrary<String> plausible =
        Arbitraries.oneOf(assignments(), assignments(), headers)
            .list()
            .ofMaxSize(4)
            .map(lines -> String.join("\n", lines));
    Arbitrary<String> damaged =
        Combinators.combine(
                Arbitraries.integers().between(0, VALID.length() - 3),
                Arbitraries.integers().between(0, 3),
                noise())
            .as((at, cut, noise) -> VALID.substring(0, at) + noise + VALID.substring(at + cut));
    return Arbitraries.oneOf(Arbitraries.strings().ofMaxLength(60), noise(), plausible, damaged);
  }

  @Provide
  Arbitrary<String> assignments() {
    Arbitrary<String> numbers =
        Arbitraries.oneOf(
            Arbitraries.doubles().between(-3, 3).ofScale(3).map(String::valueOf),
            Arbitraries.of("0", "-0.0", "4", "1e6", "1e-6", "4.9e-324", "1.7e308", "1e9999"));
    Arbitrary<String> values =
        Arbitraries.oneOf(
            numbers,
            Combinators.combine(numbers, Arbitraries.of("au", "earth", "yr", "g/cm2", "cm2/s"))
                .as((number, unit) -> "'" + number + " " + unit + "'"),
            numbers.list().ofMaxSize(3).map(List::toString),
            Arbitraries.of("nan", "-inf", "true", "log", "{}", "{a = 1}", "[[1]]", "07:32:00"),
            noise());
    return Combinators.combine(
            Arbitraries.of(Address.all(section -> section.isRepeated() ? 2 : 1)), values)
        .as((address, value) -> address.name() + " = " + value);
  }

  @Provide
  Arbitrary<List<String>> valuesInRange() {
    return Arbitraries.of(Address.all(section -> section.isRepeated() ? 2 : 1))
        .flatMap(address -> inRange(address.key().type()).map(v -> address.name() + "=" + v))
        .list()
        .ofMaxSize(5);
  }

  private static Arbitrary<?> inRange(ValueType<?> type) {
    return switch (type) {
      case ValueType.Real real ->
          Arbitraries.randomValue(r -> r.nextDouble(real.min(), Math.min(real.max(), 2)));
      case ValueType.Whole whole ->
          Arbitraries.integers().between(whole.min(), Math.min(whole.max(), 5000));
      case ValueType.Reals _ -> Arbitraries.of("[0.4, 0.5, 0.9, 1.2, 2.5]");
      case ValueType.Table _ -> Arbitraries.of("r,sigma\n0.1,2e-3\n1,1e-3\n3,1e-4");
      case ValueType.Flag _ -> Arbitraries.of(true, false);
      case ValueType.Choice choice -> Arbitraries.of(choice.names());
      case ValueType.Text _ -> Arbitraries.oneOf(Arbitraries.strings().ofMaxLength(30), noise());
    };
  }

  private static Arbitrary<String> noise() {
    return Arbitraries.strings()
        .withChars("[]{}=\"'#,.\\\n\r\t -+_e019aué\0\u007f\u2028")
        .ofMaxLength(8);
  }
}
