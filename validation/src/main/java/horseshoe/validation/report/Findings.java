package horseshoe.validation.report;

import static horseshoe.validation.report.Words.fixed;
import static horseshoe.validation.report.Words.orbits;

import horseshoe.validation.compare.Assessment;
import horseshoe.validation.memory.Measurement;
import horseshoe.validation.memory.TimeFunction;
import java.util.List;
import java.util.stream.Stream;

/**
 * What some runs show, in plain words. None holds text that a user wrote.
 *
 * @param headline three sentences, where there is that much to say: the memory time and how far to
 *     trust it, the best model, and where that fails
 * @param details short paragraphs
 */
public record Findings(List<String> headline, List<String> details) {

  /** The findings of one run or many. */
  public static Findings of(Assessment assessment) {
    var models = new ModelFindings(assessment);
    boolean many = assessment.runs().size() > 1;
    Measurement first = assessment.runs().getFirst().measurement();
    return new Findings(
        said(
            many ? MemoryFindings.headline(assessment) : MemoryFindings.of(first),
            models.best(),
            models.failure()),
        said(
            many ? MemoryFindings.details(assessment) : MemoryFindings.context(first),
            many ? "" : motion(first),
            models.others(),
            many || assessment.calibration().isPresent() ? models.calibration() : ""));
  }

  private static List<String> said(String... texts) {
    return Stream.of(texts).filter(text -> !text.isEmpty()).toList();
  }

  private static String motion(Measurement run) {
    TimeFunction radius = run.seen().radius();
    String time = orbits(radius.end() - radius.start());
    String start = fixed(radius.at(radius.start()), 3);
    String end = fixed(radius.at(radius.end()), 3);
    double ratio = run.curve().getLast().ratio();
    return (start.equals(end)
            ? "The planet stays at r = %s for %s orbits.".formatted(start, time)
            : "In %s orbits the planet moves from r = %s to %s.".formatted(time, start, end))
        + (Double.isFinite(ratio)
            ? " Its trapped gas ends at I_lib/I_cross = " + fixed(ratio, 3) + "."
            : "");
  }
}
