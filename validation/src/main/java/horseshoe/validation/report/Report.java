package horseshoe.validation.report;

import horseshoe.figure.Figure;
import horseshoe.tracks.Caveats;
import horseshoe.validation.compare.Assessment;
import horseshoe.validation.compare.Assessment.Run;
import horseshoe.validation.compare.Calibration;
import horseshoe.validation.compare.Comparison;
import horseshoe.validation.compare.Ladder;
import horseshoe.validation.memory.Caveat.Effect;
import horseshoe.validation.memory.Measurement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The report of one run or many: what goes on its page, and the files of its figures. */
public final class Report {
  /** What every report's head holds, by which an old one may be told from other files. */
  public static final String MARK = "<meta name=\"generator\" content=\"horseshoe";

  /**
   * With more runs than this, only so many get maps, and the figures of single runs are not written
   * as files. A large campaign's report would otherwise take minutes and hundreds of megabytes.
   */
  private static final int RUNS_IN_FULL = 6;

  /** One run's part of the report. */
  private record Part(Run run, List<Exhibit> exhibits, List<String> notes) {}

  private final Assessment assessment;
  private final List<String> leftOut;
  private final Findings findings;
  private final List<Exhibit> paperFigures;
  private final String paperLack;
  private final List<Exhibit> convergence = new ArrayList<>();
  private final List<Exhibit> memoryOverview;
  private final List<Exhibit> trackOverview;
  private final List<Part> parts;

  /**
   * Lays out a report, and reads the snapshots that it draws.
   *
   * @param leftOut for each folder that could not be used, its name and what is wrong
   */
  public Report(Assessment assessment, List<String> leftOut) {
    this.assessment = assessment;
    this.leftOut = leftOut;
    findings = Findings.of(assessment);
    Optional<PaperFigures> paper =
        Optional.of(assessment).filter(_ -> isOfMany()).map(PaperFigures::new);
    paperFigures = paper.map(PaperFigures::exhibits).orElse(List.of());
    paperLack = paper.map(PaperFigures::lack).orElse("");
    for (Ladder ladder : assessment.ladders()) {
      String name =
          convergence.isEmpty() ? "convergence" : "convergence_" + (convergence.size() + 1);
      convergence.add(new ConvergenceFigure(ladder).exhibit(name));
    }
    memoryOverview = isOfMany() ? OverviewFigures.memory(assessment) : List.of();
    trackOverview = isOfMany() ? OverviewFigures.models(assessment) : List.of();
    List<Run> mapped =
        assessment.runs().stream()
            .filter(run -> !run.measurement().seen().run().snapshots().isEmpty())
            .sorted(Comparator.comparing(run -> !assessment.isCalibratedOn(run)))
            .limit(RUNS_IN_FULL)
            .toList();
    parts = assessment.runs().stream().map(run -> part(run, mapped.contains(run))).toList();
  }

  /** The sentences with which the report opens. */
  public List<String> findings() {
    return Stream.concat(findings.headline().stream(), details().stream()).toList();
  }

  /** Each figure's PNG, SVG and CSV content, by file name. They are drawn as they are taken. */
  public Stream<Map.Entry<String, byte[]>> figureFiles() {
    return written().parallelStream()
        .flatMap(exhibit -> exhibit.figure().files(exhibit.name()).entrySet().stream());
  }

  /** The figure whose files have this stem, if the report has it. */
  public Optional<Figure> figure(String name) {
    return written().stream()
        .filter(each -> each.name().equals(name))
        .map(Exhibit::figure)
        .findFirst();
  }

  /**
   * The page.
   *
   * @param version the program's
   * @param figureFolder where the caller puts {@link #figureFiles}, as seen from the page
   */
  public String html(String version, String figureFolder) {
    Page.Figures figures = new Page.Figures(figureFolder);
    boolean ranked = isOfMany() && !assessment.ranking().isEmpty();
    return new Page(
            title(),
            isOfMany()
                ? Words.count(parts.size(), "run") + " of a planet in a gas disc, 2D against 1D"
                : Parameter.describe(parts.getFirst().run().measurement().setup()),
            version,
            findings.headline(),
            details(),
            leftOut,
            figures.number(paperFigures, true),
            paperLack,
            IntStream.range(0, convergence.size()).mapToObj(n -> ladder(n, figures)).toList(),
            isOfMany() ? Tables.runs(assessment) : null,
            figures.number(memoryOverview, true),
            new ModelFindings(assessment).calibration(),
            assessment.calibration().map(Calibration::setupLine).orElse(null),
            ranked ? Tables.ranking(assessment.ranking()) : null,
            ranked ? Tables.rateErrors(assessment) : null,
            ranked ? Tables.ratioErrors(assessment) : null,
            figures.number(trackOverview, true),
            isInFull(),
            parts.stream().map(part -> section(part, figures)).toList())
        .render();
  }

  private List<Exhibit> written() {
    Stream<List<Exhibit>> ofRuns = parts.stream().filter(_ -> isInFull()).map(Part::exhibits);
    return Stream.concat(
            Stream.of(paperFigures, convergence, memoryOverview, trackOverview), ofRuns)
        .flatMap(List::stream)
        .toList();
  }

  private List<String> details() {
    List<String> details = new ArrayList<>(findings.details());
    if (!leftOut.isEmpty()) {
      details.add(Words.count(leftOut.size(), "folder") + " could not be used.");
    }
    return details;
  }

  private Page.Convergence ladder(int index, Page.Figures figures) {
    Ladder ladder = assessment.ladders().get(index);
    return new Page.Convergence(
        MemoryFindings.conclusions(ladder),
        Tables.ladder(ladder),
        figures.number(List.of(convergence.get(index)), true));
  }

  private boolean isOfMany() {
    return assessment.runs().size() > 1;
  }

  private boolean isInFull() {
    return assessment.runs().size() <= RUNS_IN_FULL;
  }

  private String title() {
    List<String> titles =
        parts.stream().map(part -> part.run().measurement().setup().title()).distinct().toList();
    if (titles.size() == 1 && !titles.getFirst().isBlank()) {
      return titles.getFirst();
    }
    return isOfMany()
        ? "The memory of the horseshoe region"
        : "Run " + parts.getFirst().run().measurement().name();
  }

  private Part part(Run run, boolean mapped) {
    Measurement measured = run.measurement();
    List<String> notes = new ArrayList<>(measured.seen().notes());
    if (!run.models().isEmpty()) {
      notes.addAll(
          Caveats.of(measured.setup(), run.models().stream().map(Comparison::raw).toList()));
    }
    RunFigures figures = new RunFigures(run);
    List<Exhibit> exhibits = new ArrayList<>(List.of(figures.tracks(), figures.memory()));
    if (run.isFairTest() && measured.seen().radius().start() == 0) {
      exhibits.add(new CorotationFigure(measured).exhibit());
    }
    if (mapped) {
      exhibits.addAll(1, MapFigures.of(measured, notes::add));
    } else if (!measured.seen().run().snapshots().isEmpty()) {
      notes.add("A report of this run alone shows its maps too.");
    }
    String prefix = isOfMany() ? "run" + run.number() + "_" : "";
    return new Part(run, exhibits.stream().map(each -> each.prefixed(prefix)).toList(), notes);
  }

  private Page.Section section(Part part, Page.Figures figures) {
    Measurement run = part.run().measurement();
    List<Page.Warning> warnings =
        run.caveats().stream()
            .map(caveat -> new Page.Warning(caveat.effect() != Effect.NOTE, caveat.message()))
            .toList();
    return new Page.Section(
        part.run().number(),
        run.name(),
        run.setup().title().equals(title()) ? "" : run.setup().title(),
        Parameter.describe(run.setup()),
        MemoryFindings.of(run),
        warnings,
        figures.number(part.exhibits(), isInFull()),
        Tables.measurement(run),
        part.run().models().isEmpty() ? null : Tables.ranking(part.run().ranking()),
        part.notes(),
        run.seen().run().provenance().stream()
            .map(entry -> new Page.Fact(entry.getKey(), entry.getValue()))
            .toList(),
        run.seen().run().setupText());
  }
}
