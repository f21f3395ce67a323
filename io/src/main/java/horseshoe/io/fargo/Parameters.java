package horseshoe.io.fargo;

import horseshoe.core.BadInputException;
import horseshoe.io.text.Excerpt;
import horseshoe.io.text.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The entries of a .par and of the files that it includes, over the defaults of its set-up. */
final class Parameters {
  static final int LIMIT_MEBIBYTES = 1;
  private static final int DEEPEST_INCLUDE = 100;

  /** A name, separators and a value. The rest of the line is free text. */
  private static final Pattern ENTRY = Pattern.compile(" ?([^ :=>#]+)[ :=>]*([^ #]*)");

  private final Path file;
  private final Map<String, Word> given = new LinkedHashMap<>();
  private final Map<String, Word> defaults = new HashMap<>();
  private final Set<Word> defaultsTaken = new LinkedHashSet<>();
  private final Set<Path> included = new HashSet<>();
  private final List<String> notes = new ArrayList<>();

  private Parameters(Path file) {
    this.file = file;
    include(file, List.of());
  }

  /** Reads a parameter file. A value is checked only when it is asked for. */
  static Parameters read(Path file) {
    var parameters = new Parameters(file);
    parameters.addDefaults();
    return parameters;
  }

  private void include(Path source, List<Path> includers) {
    List<String> lines = TextFiles.read(source, LIMIT_MEBIBYTES).lines().toList();
    List<Path> chain = new ArrayList<>(includers);
    chain.add(identity(source));
    for (int i = 0; i < lines.size(); i++) {
      Matcher entry = ENTRY.matcher(Word.BLANKS.matcher(lines.get(i)).replaceAll(" "));
      if (!entry.lookingAt()) {
        continue;
      }
      String value = entry.group(2).replaceFirst("[,;]$", "");
      var word = new Word(entry.group(1), value, source + ", line " + (i + 1));
      if (word.name().equalsIgnoreCase("Include")) {
        follow(word, source, chain);
      } else {
        add(word);
      }
    }
  }

  private void follow(Word include, Path source, List<Path> chain) {
    Path target =
        Folders.find(source, include.text())
            .orElseThrow(() -> include.problem("must name a file " + Folders.SEARCHED));
    if (chain.contains(identity(target)) || chain.size() > DEEPEST_INCLUDE) {
      throw new BadInputException(
          "%s: %s loops: that file is already being read"
              .formatted(include.place(), include.cited()));
    }
    // A second reading could add nothing, since the first of two entries wins.
    if (included.add(identity(target))) {
      include(target, chain);
    }
  }

  private static Path identity(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException _) {
      // A pipe has no real path.
      return file;
    }
  }

  private void add(Word word) {
    Word first = given.putIfAbsent(key(word.name()), word);
    if (first != null && StockParameters.isPhysical(word.name()) && differ(first, word)) {
      notes.add(
          "%s (%s) is passed over, as in FARGO3D: the first entry, %s, holds"
              .formatted(word.cited(), word.place(), first.cited()));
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
    stock.forEach((name, text) -> defaults.put(key(name), new Word(name, text, file.toString())));
    setupFile(".par")
        .filter(own -> !writtenByARun())
        .ifPresent(own -> defaults.putAll(new Parameters(own).given));
  }

  Path file() {
    return file;
  }

  /** The name of the set-up that the file is meant for, or nothing. */
  String setupName() {
    return given("Setup").map(Word::text).orElse("");
  }

  /** The file with this extension in the set-up's source folder, if that is near. */
  Optional<Path> setupFile(String extension) {
    String name = setupName();
    return name.matches("[\\w.+-]+")
        ? Folders.find(file, "setups/" + name + "/" + name + extension).filter(Files::isRegularFile)
        : Optional.empty();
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

  /** A number that is 0 when nothing sets it. */
  double numberOrZero(String name) {
    return find(name).isPresent() ? get(name).number() : 0;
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
            .filter(name -> !StockParameters.isKnown(name))
            .map(Excerpt::of)
            .toList();
    if (!unknown.isEmpty()) {
      all.add("private keys, which have no effect here: " + String.join(", ", unknown));
    }
    return all;
  }

  static String key(String name) {
    return name.toUpperCase(Locale.ROOT);
  }
}
