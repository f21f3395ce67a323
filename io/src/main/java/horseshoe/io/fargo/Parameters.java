package horseshoe.io.fargo;

import horseshoe.core.BadInputException;
import horseshoe.io.text.Excerpt;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The entries of a .par and of the files that it includes, over the defaults of its set-up. */
final class Parameters {
  static final int LIMIT_MEBIBYTES = 1;

  private final Path file;
  private final Map<String, Word> given = new LinkedHashMap<>();
  private final Map<String, Word> defaults = new HashMap<>();
  private final Set<Word> defaultsTaken = new LinkedHashSet<>();
  private final boolean oldDialect;
  private final List<String> notes = new ArrayList<>();

  private Parameters(Path file) {
    this.file = file;
    List<Word> entries = ParameterFile.read(file);
    oldDialect = names(entries, "Nrad") && !names(entries, "Ny");
    // The first of two entries wins in FARGO3D, and the last in its forerunners.
    (oldDialect ? entries.reversed() : entries).forEach(this::add);
    if (oldDialect) {
      OldDialect.RENAMED.forEach(
          (old, name) -> given(old).ifPresent(word -> given.put(key(name), word)));
    }
  }

  private static boolean names(List<Word> entries, String name) {
    return entries.stream().anyMatch(word -> word.name().equalsIgnoreCase(name));
  }

  /** Reads a parameter file. A value is checked only when it is asked for. */
  static Parameters read(Path file) {
    var parameters = new Parameters(file);
    parameters.addDefaults();
    return parameters;
  }

  private void add(Word word) {
    Word first = given.putIfAbsent(key(word.name()), word);
    if (first != null && StockParameters.isPhysical(word.name()) && differ(first, word)) {
      notes.add(
          "%s (%s) is passed over, as in %s entry, %s, holds"
              .formatted(
                  word.cited(),
                  word.place(),
                  oldDialect ? "FARGO: the last" : "FARGO3D: the first",
                  first.cited()));
    }
  }

  private static boolean differ(Word first, Word second) {
    return (first.isNumber() && second.isNumber())
        ? first.number() != second.number()
        : !first.text().equalsIgnoreCase(second.text());
  }

  /** FARGO3D compiles a set-up's own .par into the program, as the defaults for every other. */
  private void addDefaults() {
    Map<String, String> stock = StockParameters.defaults(setupName());
    if (oldDialect) {
      stock.putAll(OldDialect.DEFAULTS);
    }
    stock.forEach(
        (name, text) -> defaults.put(key(name), new Word(name, text, "the defaults for " + file)));
    setupFile(".par")
        .filter(own -> !writtenByARun())
        .ifPresent(own -> defaults.putAll(new Parameters(own).given));
  }

  Path file() {
    return file;
  }

  /** Whether this is a file of the original FARGO or of FARGO-ADSG. */
  boolean isOldDialect() {
    return oldDialect;
  }

  /** The name of the set-up that the file is meant for, or of the .opt beside it, or nothing. */
  String setupName() {
    String own = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    return given("Setup")
        .map(Word::text)
        .orElseGet(() -> Files.isRegularFile(file.resolveSibling(own + ".opt")) ? own : "");
  }

  /** The folder of the set-up's source, if that is near. */
  Optional<Path> setupFolder() {
    return setupFile(".opt").map(opt -> opt.resolveSibling("."));
  }

  /** The folder to which a run of this file writes, if it is there. */
  Optional<Path> outputFolder() {
    return writtenByARun()
        ? Optional.of(file.resolveSibling(".").normalize())
        : given("OutputDir").flatMap(word -> Folders.find(file, word.text().replace("@", "")));
  }

  /** Where a run of this file has or would have its first density. */
  String firstSnapshot() {
    return outputFolder()
        .map(folder -> folder.resolve("gasdens0.dat").toString())
        .orElse("OUTPUTDIR/gasdens0.dat");
  }

  /** FARGO3D looks for the capital, so that "normal" is linear. */
  boolean hasCustomMesh() {
    return find("Spacing").filter(word -> word.text().matches("[FN].*|[fn]")).isPresent();
  }

  /** The folder in which a run has left the edges of its mesh. */
  Optional<Path> meshFolder() {
    return outputFolder().filter(folder -> Files.exists(folder.resolve(Domain.RADII)));
  }

  boolean hasPlanets() {
    return find("PlanetConfig").filter(word -> !word.text().equalsIgnoreCase("none")).isPresent();
  }

  /** The factor by which OrbitalRadius stretches the orbits. */
  double orbitScale() {
    return overriding("OrbitalRadius").map(Word::positive).orElse(1.0);
  }

  /**
   * The file with this ending in the set-up's source folder, if that is near. People keep changed
   * copies of a set-up under its old name, so an .opt beside this file marks the folder.
   */
  Optional<Path> setupFile(String ending) {
    String name = setupName();
    if (!name.matches("[\\w.+-]+")) {
      return Optional.empty();
    }
    String source = "setups/" + name + "/" + name;
    return Optional.of(file.resolveSibling(name + ".opt"))
        .filter(Files::isRegularFile)
        .or(() -> Folders.find(file, source + ".opt"))
        .map(opt -> opt.resolveSibling(name + ending))
        .or(() -> Folders.find(file, source + ending))
        .filter(Files::isRegularFile);
  }

  /** Whether this is a run's variables.par, under whatever name. Only a run sets RealType. */
  boolean writtenByARun() {
    return file.endsWith(FargoRun.VARIABLES)
        || given("RealType").filter(word -> word.text().matches("(?i)float(32|64)")).isPresent();
  }

  /** Whether the run that wrote this file was built with FLOAT. */
  boolean isSinglePrecision() {
    return given("RealType").filter(word -> word.text().equalsIgnoreCase("float32")).isPresent();
  }

  /** The entries of the file itself, in order. */
  Collection<Word> given() {
    return given.values();
  }

  Optional<Word> given(String name) {
    return Optional.ofNullable(given.get(key(name)));
  }

  /** The entry or its default. */
  Optional<Word> find(String name) {
    return given(name).or(() -> Optional.ofNullable(defaults.get(key(name))));
  }

  /** The entry or its default, one of which must exist. */
  Word get(String name) {
    Word word =
        find(name).orElseThrow(() -> new BadInputException(file + ": " + name + " is missing"));
    if (given(name).isEmpty() && !word.isOff()) {
      defaultsTaken.add(word);
    }
    return word;
  }

  /** Whether a number is not 0, here or by default. */
  boolean isSet(String name) {
    return find(name).filter(word -> word.number() != 0).isPresent();
  }

  /** Whether the file itself gives a number that is not 0. */
  boolean isGiven(String name) {
    return isSet(name) && given(name).isPresent();
  }

  /** Of two parameters that exclude each other, whether the first holds. A default gives way. */
  boolean prefers(String first, String second) {
    if (isGiven(first) && isGiven(second)) {
      throw get(second).problem("must be 0 when " + get(first).name() + " is not");
    }
    return isSet(first) && !isGiven(second);
  }

  /** A parameter that takes effect when it is not 0. */
  Optional<Word> overriding(String name) {
    return isSet(name) ? Optional.of(get(name)) : Optional.empty();
  }

  /** The first entry with such a name that asks for something. */
  Optional<Word> firstOn(Pattern names) {
    return given().stream()
        .filter(word -> names.matcher(word.name()).matches() && !word.isOff())
        .findFirst();
  }

  /** A switch that is off when nothing sets it. */
  boolean isYes(String name) {
    if (find(name).isEmpty()) {
      return false;
    }
    Word word = get(name);
    if (word.startsWithIgnoringCase("y") || (writtenByARun() && word.text().equals("1"))) {
      return true;
    }
    if (!word.isOff()) {
      notes.add(word.cited() + " is read as no, as in FARGO3D: a yes must start with Y");
    }
    return false;
  }

  /** What a user might not expect of the values that have been asked for so far. */
  List<String> notes() {
    List<String> all = new ArrayList<>(notes);
    if (!defaultsTaken.isEmpty()) {
      List<String> taken = defaultsTaken.stream().map(Word::cited).toList();
      all.add("not in the file, so taken from FARGO3D's defaults: " + String.join(", ", taken));
    }
    List<String> unknown =
        given().stream()
            .map(Word::name)
            .filter(
                name -> !StockParameters.isKnown(name) && !(oldDialect && OldDialect.knows(name)))
            .distinct()
            .map(Excerpt::of)
            .toList();
    if (!unknown.isEmpty()) {
      all.add("private keys, which horseshoe leaves out: " + String.join(", ", unknown));
    }
    return all;
  }

  static String key(String name) {
    return name.toUpperCase(Locale.ROOT);
  }
}
