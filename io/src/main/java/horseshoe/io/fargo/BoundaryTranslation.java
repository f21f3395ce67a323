package horseshoe.io.fargo;

import static horseshoe.io.fargo.Lack.Bars.RUNNING;

import horseshoe.core.Boundary;
import horseshoe.core.Boundary.Density;
import horseshoe.core.Boundary.Edge;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The radial edges that a set-up's .bound files stand for, one file for each fluid. */
final class BoundaryTranslation {
  private static final String DENSITY = "Density";
  private static final String ENERGY = "Energy";
  private static final String ROTATION = "Vx";
  private static final String RADIAL_FLOW = "Vy";

  private final Parameters parameters;
  private final Build build;
  private final Findings findings;
  private final Optional<BoundaryFile> library;

  private enum Side {
    INNER("Ymin", "inner", GhostRule.INWARD_FLOW_ONLY),
    OUTER("Ymax", "outer", GhostRule.OUTWARD_FLOW_ONLY);

    private final String entry;
    private final String word;
    private final GhostRule outflow;

    Side(String entry, String word, GhostRule outflow) {
      this.entry = entry;
      this.word = word;
      this.outflow = outflow;
    }

    List<GhostRule> rulesFor(String field) {
      return switch (field) {
        case DENSITY, ENERGY -> List.of(GhostRule.POWER_LAW, GhostRule.MIRROR);
        case ROTATION -> List.of(GhostRule.KEPLERIAN);
        default -> List.of(GhostRule.WALL, outflow);
      };
    }
  }

  private BoundaryTranslation(Parameters parameters, Build build, Findings findings) {
    this.parameters = parameters;
    this.build = build;
    this.findings = findings;
    this.library =
        parameters
            .setupFolder()
            .flatMap(folder -> Folders.fileIn(folder, "boundaries.txt", "../../std/boundaries.txt"))
            .map(BoundaryFile::read);
  }

  static Boundary of(Parameters parameters, Build build, Findings findings) {
    return new BoundaryTranslation(parameters, build, findings).translate();
  }

  private Boundary translate() {
    findings.lack(
        RUNNING, "boundary conditions in C", build.cite("HARDBOUNDARIES"), "boundary.inner=closed");
    List<BoundaryFile> fluids = files();
    if (fluids.isEmpty()) {
      findings.note(
          "no .bound file tells the boundary conditions, so closed walls are assumed; for an open"
              + " edge, --set boundary.inner=open");
      return Boundary.DEFAULT;
    }
    BoundaryFile gas = fluids.getFirst();
    for (Side side : Side.values()) {
      checkSide(fluids, side);
    }
    if (build.has("ADIABATIC")) {
      compareEnergy(gas);
    }
    Density inner = density(gas, Side.INNER);
    return Boundary.DEFAULT
        .withInner(edge(gas, Side.INNER))
        .withOuter(edge(gas, Side.OUTER))
        .withDensity(inner)
        .withOuterDensity(Optional.of(density(gas, Side.OUTER)).filter(outer -> outer != inner));
  }

  /** A run's own copy comes first. FARGO3D 2 compiles NAME.bound.N, and FARGO3D 1 NAME.bound. */
  private List<BoundaryFile> files() {
    Optional<Summary> summary = build.summary().filter(own -> own.boundaries().isPresent());
    if (summary.isPresent()) {
      String source = "the boundary conditions in " + summary.get().file();
      return BoundaryFile.parseJoined(summary.get().boundaries().orElseThrow(), source).stream()
          .limit(build.dusts() + 1L)
          .toList();
    }
    List<String> endings = List.of(".bound.0", ".bound");
    List<String> byPreference =
        build.has("NFLUIDS") || build.isAssumed() ? endings : endings.reversed();
    List<Path> files = new ArrayList<>();
    byPreference.stream()
        .flatMap(ending -> parameters.setupFile(ending).stream())
        .findFirst()
        .ifPresent(files::add);
    for (int dust = 1; dust <= build.dusts() && !files.isEmpty(); dust++) {
      Optional<Path> file = parameters.setupFile(".bound." + dust);
      file.ifPresent(files::add);
      if (file.isEmpty()) {
        findings.note("a dust without a .bound file of its own gets the gas's boundary conditions");
      }
    }
    return files.stream().map(file -> BoundaryFile.read(file).requireRadialRules()).toList();
  }

  /** Each fluid must have rules that horseshoe has, and the same as the gas. */
  private void checkSide(List<BoundaryFile> fluids, Side side) {
    BoundaryFile gas = fluids.getFirst();
    String remedy =
        "boundary.%s=%s".formatted(side.word, edge(gas, side) == Edge.OPEN ? "open" : "closed");
    List<String> unknown = new ArrayList<>();
    List<String> unlikeTheGas = new ArrayList<>();
    for (String field : List.of(DENSITY, ROTATION, RADIAL_FLOW)) {
      if (rule(gas, field, side).isEmpty()) {
        unknown.add(evidence(gas, field, side));
      } else {
        fluids.stream()
            .filter(dust -> !rule(dust, field, side).equals(rule(gas, field, side)))
            .limit(1)
            .forEach(dust -> unlikeTheGas.add(evidence(dust, field, side)));
      }
    }
    String edge = " at the " + side.word + " edge";
    findings.lack(RUNNING, "another rule" + edge, joined(unknown), remedy);
    findings.lack(
        RUNNING, "a rule for dust" + edge + " that is not the gas's", joined(unlikeTheGas), remedy);
  }

  private static Optional<String> joined(List<String> evidence) {
    return evidence.stream().reduce((first, next) -> first + "; " + next);
  }

  private static String evidence(BoundaryFile file, String field, Side side) {
    return file.find(field, side.entry)
        .map(Word::evidence)
        .orElse("no %s %s in %s".formatted(field, side.entry, file.source()));
  }

  private Optional<GhostRule> rule(BoundaryFile file, String field, Side side) {
    return file.find(field, side.entry)
        .flatMap(word -> GhostRule.named(word.text(), field.equals(RADIAL_FLOW), library))
        .filter(side.rulesFor(field)::contains);
  }

  /** Any other rule than a wall lets gas through, so an open edge is the nearer. */
  private Edge edge(BoundaryFile gas, Side side) {
    return rule(gas, RADIAL_FLOW, side).equals(Optional.of(GhostRule.WALL))
        ? Edge.CLOSED
        : Edge.OPEN;
  }

  private Density density(BoundaryFile gas, Side side) {
    return rule(gas, DENSITY, side).equals(Optional.of(GhostRule.MIRROR))
        ? Density.MIRROR
        : Density.POWER_LAW;
  }

  private void compareEnergy(BoundaryFile gas) {
    for (Side side : Side.values()) {
      if (density(gas, side) != Density.MIRROR
          || !rule(gas, ENERGY, side).equals(Optional.of(GhostRule.MIRROR))) {
        findings.note(
            "the energy beyond the %s edge follows the density's rule, with the initial temperature's slope unless that is mirrored; the set-up has %s"
                .formatted(side.word, evidence(gas, ENERGY, side)));
      }
    }
  }
}
