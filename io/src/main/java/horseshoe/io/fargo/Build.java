package horseshoe.io.fargo;

import horseshoe.core.BadInputException;
import horseshoe.io.text.Excerpt;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What FARGO3D chooses when it is compiled, and a .par does not say.
 *
 * @param flags the compiler's -D options, each with its value or an empty text
 * @param source the file that they were read from; without one, they are assumed
 * @param notes where the flags came from, and what is odd about them
 */
record Build(
    Map<String, String> flags,
    Optional<Path> source,
    Optional<Summary> summary,
    List<String> notes) {

  private static final String OPTIONS = "FARGO_OPT";
  private static final int MOST_FLUIDS = 1000;
  private static final Pattern FLAG =
      Pattern.compile("(?<!\\S)[\"']?-([DU]) *[\"']?(\\w+)(?:=[\"']?([^\\s\"']*))?");

  /** They concern the machine, the output or the units of the output. */
  static final Pattern WITHOUT_PHYSICS =
      StockParameters.anyOf(
          """
          RESCALE CGS MKS FLOAT LEGACY LONGSUMMARY BIGMEM GHOSTSX PARALLEL MPICUDA MPIIO GPU PINNED
          NOPITCH BLOCK_[XYZ] DEBUG PROFILING MATPLOTLIB NOFLUSH NOOUTPUTS VERSION SETUPNAME ENVRANK
          FARGO_COLOR WALLCLOCK STRICTSYM \\w*MONITOR\\w*
          """);

  /** What make is given for a plain build on a CPU. */
  private static final Map<String, String> PREDEFINED =
      Map.of(
          "GPU", "0",
          "PARALLEL", "0",
          "DEBUG", "0",
          "RESCALE", "0",
          "UNITS", "0",
          "BIGMEM", "1",
          "SETUPSDIR", "../setups",
          "STDDIR", "../std",
          "SRCDIR", "../src");

  /** From the summary of a run of this file, or else from the set-up's .opt, or else assumed. */
  static Build of(Parameters parameters) {
    List<String> notes = new ArrayList<>();
    Optional<Summary> summary = summaryOf(parameters);
    Optional<Path> source = summary.map(Summary::file).or(() -> parameters.setupFile(".opt"));
    if (source.isEmpty()) {
      return assumed(StockParameters.options(parameters));
    }
    notes.add("FARGO3D's compile-time options are read from " + source.get());
    String options =
        summary
            .flatMap(Summary::options)
            .orElseGet(() -> optionsIn(source.get(), parameters.setupName(), notes));
    Map<String, String> flags = flagsIn(options);
    if (summary.isPresent() && !parameters.writtenByARun()) {
      parameters
          .setupFile(".opt")
          .flatMap(opt -> changesSince(flags, opt, parameters.setupName()))
          .ifPresent(notes::add);
    }
    return new Build(flags, source, summary, notes);
  }

  /** An .opt may have been edited since the run whose summary is read. */
  private static Optional<String> changesSince(
      Map<String, String> ofTheRun, Path opt, String setupName) {
    Map<String, String> written;
    try {
      written = flagsIn(optionsIn(opt, setupName, new ArrayList<>()));
    } catch (BadInputException _) {
      return Optional.empty();
    }
    return Stream.concat(written.keySet().stream(), ofTheRun.keySet().stream())
        .distinct()
        .filter(
            flag ->
                !Objects.equals(written.get(flag), ofTheRun.get(flag))
                    && !WITHOUT_PHYSICS.matcher(flag).matches())
        .reduce((first, next) -> first + ", " + next)
        .map(
            changed ->
                "%s differs from that run in %s; to follow it, give the .par another OutputDir"
                    .formatted(opt, changed));
  }

  /** A build of which no file tells. */
  static Build assumed(String options) {
    return new Build(flagsIn(options), Optional.empty(), Optional.empty(), List.of());
  }

  private static Optional<Summary> summaryOf(Parameters parameters) {
    Optional<Summary> beside = Summary.latestIn(Folders.folderOf(parameters.file()));
    if (parameters.writtenByARun()) {
      return beside;
    }
    String setup = parameters.setupName();
    return beside
        .or(() -> parameters.outputFolder().filter(Files::isDirectory).flatMap(Summary::latestIn))
        .filter(summary -> setup.isEmpty() || summary.setupName().equalsIgnoreCase(setup));
  }

  private static String optionsIn(Path opt, String setupName, List<String> notes) {
    Map<String, String> predefined = new HashMap<>(PREDEFINED);
    predefined.put("SETUP", setupName);
    MakeVariables variables = Makefile.read(opt, predefined);
    String options = variables.known(OPTIONS);
    Map<String, String> flags = flagsIn(options);
    if (flags.isEmpty()) {
      throw new BadInputException(opt + ": adds no -D option to " + OPTIONS);
    }
    for (String name : variables.names()) {
      List<String> lost =
          flagsIn(variables.unexpanded(name)).keySet().stream()
              .filter(flag -> !flags.containsKey(flag) && !name.equals(OPTIONS))
              .toList();
      if (!lost.isEmpty()) {
        notes.add(
            "%s in %s is not set, as in FARGO3D: it stands in %s, which %s does not use"
                .formatted(String.join(", ", lost), opt, Excerpt.of(name), OPTIONS));
      }
    }
    return options;
  }

  private static Map<String, String> flagsIn(String options) {
    Map<String, String> flags = new TreeMap<>();
    FLAG.matcher(options)
        .results()
        .forEachOrdered(
            flag -> {
              if (flag.group(1).equals("U")) {
                flags.remove(flag.group(2));
              } else {
                flags.put(flag.group(2), Optional.ofNullable(flag.group(3)).orElse(""));
              }
            });
    return flags;
  }

  boolean isAssumed() {
    return source.isEmpty();
  }

  boolean has(String flag) {
    return flags.containsKey(flag);
  }

  /** The number of fluids after the gas. Before version 2 there is no NFLUIDS, and no dust. */
  int dusts() {
    var fluids = new Word("NFLUIDS", flags.getOrDefault("NFLUIDS", "1"), place());
    if (fluids.count() > MOST_FLUIDS) {
      throw fluids.problem("must be at most " + MOST_FLUIDS);
    }
    return fluids.count() - 1;
  }

  /** The first of these flags that is set, with where that was read. */
  Optional<String> cite(String... candidates) {
    return Arrays.stream(candidates).filter(this::has).findFirst().map(this::withSource);
  }

  /** Says that a flag is not set, if so, with where that was read. */
  Optional<String> citeAbsence(String flag) {
    return has(flag) ? Optional.empty() : Optional.of(withSource("no " + flag));
  }

  String withSource(String finding) {
    return finding + " in " + place();
  }

  private String place() {
    return source.map(Path::toString).orElse("the assumed options");
  }
}
