package horseshoe.io.fargo;

import static org.assertj.core.api.Assertions.assertThat;

import horseshoe.core.BadInputException;
import horseshoe.core.Planet;
import horseshoe.core.Setup;
import horseshoe.core.Viscosity;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;

class ParserPropertiesTest {
  private static final String PLANET = "Jupiter 1.0 0.001 0.0 NO NO\n";
  private static final List<String> DAMAGE =
      List.of(
          "",
          "\n",
          " ",
          "#",
          "-",
          "0",
          "9999999999",
          "e",
          "e400",
          "e-400",
          "nan",
          ",",
          "=",
          "é",
          "\u001b",
          "/",
          "Include ",
          "\nRocheSmoothing 1\n",
          "\nOrbitalRadius 1e300\n");

  @Property(seed = "8", tries = 100)
  void aParameterFileReadsTheSameHoweverItIsTypedAndSaved(
      @ForAll @DoubleRange(min = 0.01, max = 0.2) @Scale(12) double aspectRatio,
      @ForAll @IntRange(min = 16, max = 4000) int rings,
      @ForAll boolean indirect,
      @ForAll long style)
      throws IOException {
    var random = new Random(style);
    List<String> lines = new ArrayList<>();
    for (List<String> entry :
        List.of(
            List.of("Setup", pick(random, "fargo", "FARGO")),
            List.of("AspectRatio", Double.toString(aspectRatio)),
            List.of("Ny", rings + pick(random, "", ".0", "e0")),
            List.of("Nu", pick(random, "2e-6", "2.E-06", "+.000002")),
            List.of("PlanetConfig", "one.cfg"),
            List.of(
                "IndirectTerm", indirect ? pick(random, "y", "YES") : pick(random, "no", "N")))) {
      lines.add(
          pick(random, "", "  ", "\t")
              + inAnyCase(entry.get(0), random)
              + pick(random, " ", "\t\t", " = ", ":", " > ", "\u00a0")
              + entry.get(1)
              + pick(random, "", " ", "\tfree text, 3 = 4", "# Ny 7"));
      lines.add(pick(random, "", "# Ny 7", "\t", "   ### Mesh"));
    }
    Collections.shuffle(lines, random);

    try (var scratch = Scratch.create()) {
      scratch.write("one.cfg", PLANET);
      Setup setup = read(scratch.write("a.par", saved(lines, random)));
      assertThat(setup.disc().aspectRatio()).isEqualTo(aspectRatio);
      assertThat(setup.disc().viscosity()).isEqualTo(new Viscosity.Constant(2e-6));
      assertThat(setup.grid().nr()).isEqualTo(rings);
      assertThat(setup.gravity().indirectPlanetOnDisc()).isEqualTo(indirect);
    }
  }

  @Property(seed = "8", tries = 100)
  void aPlanetFileReadsTheSameHoweverItIsTypedAndSaved(
      @ForAll @IntRange(min = 1, max = 5) int count, @ForAll long style) throws IOException {
    var random = new Random(style);
    List<Planet> planets = new ArrayList<>();
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      var planet =
          Planet.DEFAULT
              .withMassRatio(1e-3 * random.nextDouble())
              .withRadius(0.5 + 0.3 * (i + random.nextDouble()))
              .withMigrates(random.nextBoolean())
              .withFeelsPlanets(random.nextBoolean());
      planets.add(planet);
      lines.add(pick(random, "", "# Name 1 2 3 NO NO", "-----"));
      lines.add(
          String.join(
                  pick(random, " ", "\t", " \t "),
                  pick(random, "b", "Kepler-38c", "Jupiter ="),
                  Double.toString(planet.radius()),
                  Double.toString(planet.massRatio()),
                  "0.0",
                  inAnyCase(planet.migrates() ? "Yes" : "No", random),
                  inAnyCase(planet.feelsPlanets() ? "Yes" : "No", random))
              + pick(random, "", "  ", " # a remark"));
    }

    try (var scratch = Scratch.create()) {
      scratch.write("many.cfg", saved(lines, random));
      Path file = scratch.write("a.par", "Setup fargo\nPlanetConfig many.cfg");
      assertThat(read(file).planets()).isEqualTo(planets);
    }
  }

  @Property(seed = "8", tries = 250)
  void damagedFilesGiveASetupOrAMessageThatNamesTheFile(@ForAll long seed) throws IOException {
    var random = new Random(seed);
    try (var scratch = Scratch.create()) {
      boolean planetFile = random.nextBoolean();
      scratch.write("one.cfg", planetFile ? damaged(PLANET, random) : PLANET);
      String text = FargoSetupTest.PARAMETERS;
      Path file = scratch.write("a.par", planetFile ? text : damaged(text, random));
      try {
        assertThat(read(file).grid().cells()).isPositive();
      } catch (BadInputException refusal) {
        assertThat(refusal.getMessage())
            .contains(scratch.folder().toString())
            .doesNotContain("\u001b");
      }
    }
  }

  private static Setup read(Path file) {
    return FargoSetup.read(file, List.of()).file().setup();
  }

  private static String damaged(String text, Random random) {
    var changed = new StringBuilder(text);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(changed.length());
      changed.replace(at, at + random.nextInt(3), DAMAGE.get(random.nextInt(DAMAGE.size())));
    }
    return changed.toString();
  }

  private static String saved(List<String> lines, Random random) {
    String lineEnd = pick(random, "\n", "\r\n", "\r");
    return pick(random, "", "\ufeff") + String.join(lineEnd, lines) + pick(random, "", lineEnd);
  }

  private static String inAnyCase(String word, Random random) {
    return pick(random, word, word.toUpperCase(Locale.ROOT), word.toLowerCase(Locale.ROOT));
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
