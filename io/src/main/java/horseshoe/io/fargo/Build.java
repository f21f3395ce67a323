package horseshoe.io.fargo;

import horseshoe.io.text.TextFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * What FARGO3D chooses when it is compiled, and a .par does not say.
 *
 * @param flags the names of the compiler's -D options
 * @param source the file that they were read from; without one, they are the stock set-up's
 */
record Build(Set<String> flags, Optional<Path> source, Optional<Summary> summary) {
  /** Stands among the flags for NFLUIDS above 1. */
  static final String SEVERAL_FLUIDS = "NFLUIDS > 1";

  private static final Set<String> STOCK =
      Set.of("X", "Y", "CYLINDRICAL", "ISOTHERMAL", "POTENTIAL", "STOCKHOLM");
  private static final Pattern FLAG = Pattern.compile("(?<!\\S)-D(\\w+)");
  private static final Pattern FLUIDS = Pattern.compile("NFLUIDS *:?= *([2-9]|[1-9]\\d)");

  /** They are translated or refused, or change nothing in a 2D run that is accepted. */
  private static final Pattern ACCOUNTED_FOR =
      StockParameters.anyOf(
          """
          X Y CYLINDRICAL ISOTHERMAL POTENTIAL STOCKHOLM (ALPHA)?VISCOSITY BM08 GASINDIRECTTERM
          HILLCUT NFLUIDS RESCALE CGS MKS LEGACY LONGSUMMARY BIGMEM GHOSTSX PARALLEL MPICUDA MPIIO
          GPU BLOCK_[XYZ] DEBUG PROFILING MATPLOTLIB NOFLUSH VERSION SETUPNAME MONITOR\\w*
          """);

  private static final Pattern STOCK_BOUNDARIES =
      StockParameters.anyOf("KEPLERIAN2DDENS KEPLERIAN2DVAZIM ANTISYMMETRIC");

  /** From the summary of a run of this file, or else from the set-up's .opt, or else assumed. */
  static Build of(Parameters parameters) {
    Optional<Summary> summary = summaryOf(parameters);
    if (summary.isPresent()) {
      String options = summary.get().options().orElseThrow();
      return new Build(flagsIn(options), summary.map(Summary::file), summary);
    }
    Optional<Path> opt = parameters.setupFile(".opt");
    return new Build(opt.map(Build::flagsInMakefile).orElse(STOCK), opt, Optional.empty());
  }

  private static Optional<Summary> summaryOf(Parameters parameters) {
    Optional<Summary> beside = Summary.latestIn(Folders.folderOf(parameters.file()));
    if (parameters.writtenByARun()) {
      return beside;
    }
    String setup = parameters.setupName();
    return beside
        .or(
            () ->
                parameters
                    .given("OutputDir")
                    .flatMap(word -> Folders.find(parameters.file(), word.text().replace("@", "")))
                    .filter(Files::isDirectory)
                    .flatMap(Summary::latestIn))
        .filter(summary -> setup.isEmpty() || summary.setupName().equalsIgnoreCase(setup));
  }

  /** What lies between "if" and "endif" depends on the machine, not on the physics. */
  private static Set<String> flagsInMakefile(Path opt) {
    return flagsIn(
        TextFiles.read(opt, Parameters.LIMIT_MEBIBYTES)
            .replaceAll("#.*", "")
            .replaceAll("(?ms)^ *ifn?(eq|def)\\b.*?^ *endif", ""));
  }

  private static Set<String> flagsIn(String text) {
    Set<String> flags = new TreeSet<>();
    FLAG.matcher(text).results().forEach(flag -> flags.add(flag.group(1)));
    if (FLUIDS.matcher(text).find()) {
      flags.add(SEVERAL_FLUIDS);
    }
    return flags;
  }

  boolean isAssumed() {
    return source.isEmpty();
  }

  boolean has(String flag) {
    return flags.contains(flag);
  }

  /** The first of these flags that is set, with where that was read. */
  Optional<String> cite(String... candidates) {
    return Arrays.stream(candidates).filter(this::has).findFirst().map(this::withSource);
  }

  /** Says that a flag is not set, if so, with where that was read. */
  Optional<String> citeAbsence(String flag) {
    return has(flag) ? Optional.empty() : Optional.of(withSource("no " + flag));
  }

  private String withSource(String finding) {
    return finding + source.map(file -> " in " + file).orElse("");
  }

  /** Where the flags came from, and what in the build has no counterpart here. */
  List<String> notes(Parameters parameters) {
    List<String> notes = new ArrayList<>();
    source.ifPresent(file -> notes.add("FARGO3D's compile-time options are read from " + file));
    List<String> others = flags.stream().filter(ACCOUNTED_FOR.asMatchPredicate().negate()).toList();
    if (!others.isEmpty()) {
      notes.add("compile-time options that have no effect here: " + String.join(", ", others));
    }
    parameters.setupFile(".bound").flatMap(Build::otherBoundaries).ifPresent(notes::add);
    return notes;
  }

  private static Optional<String> otherBoundaries(Path bound) {
    List<String> others =
        Pattern.compile("(?im)^\\s*Ym(?:in|ax)\\s*:\\s*(\\w+)")
            .matcher(TextFiles.read(bound, Parameters.LIMIT_MEBIBYTES))
            .results()
            .map(condition -> condition.group(1))
            .filter(STOCK_BOUNDARIES.asMatchPredicate().negate())
            .distinct()
            .toList();
    return others.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "%s has the boundary conditions %s; horseshoe has only the stock closed walls"
                .formatted(bound, String.join(", ", others)));
  }
}
