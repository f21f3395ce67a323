package horseshoe.cli.machine;

import horseshoe.cli.console.BackendOptions;
import horseshoe.cli.console.ExitStatus;
import horseshoe.core.BadInputException;
import horseshoe.core.RunFailedException;
import horseshoe.validation.verify.Check;
import horseshoe.validation.verify.Problem;
import horseshoe.validation.verify.Tolerance;
import horseshoe.validation.verify.Verification;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code horseshoe verify}. */
@Command(
    name = "verify",
    header = "Solve problems with known answers, to test a back end.",
    description =
        "Prints each expected and measured value, the tolerance with its origin, and a verdict."
            + " The exit status is 1 if a problem fails. docs/verify.md describes the problems.",
    footer = {
      "%nExamples:",
      "  horseshoe verify --backend tornado",
      "  horseshoe verify viscous-ring waves --refine 2"
    })
public final class VerifyCommand implements Callable<Integer> {
  /** Beyond this, rounding hides the errors that some problems measure. */
  private static final int FINEST = 4;

  private static final String ROW = "  %-29s %11s %11s %10s  %s%n";

  @Spec private CommandSpec command;

  @Parameters(
      paramLabel = "PROBLEM",
      completionCandidates = Labels.class,
      description = "Any of ${COMPLETION-CANDIDATES} (default: all).")
  private List<String> labels = new ArrayList<>();

  @Option(
      names = "--refine",
      paramLabel = "N",
      description =
          "Use N times the cells in each direction, to see the errors converge (1 to "
              + FINEST
              + "; default: 1). The work grows as N cubed.")
  private int refinement = 1;

  @Mixin private BackendOptions backend;

  @Override
  public Integer call() {
    if (refinement < 1 || refinement > FINEST) {
      throw new BadInputException("--refine must be from 1 to " + FINEST + ", not " + refinement);
    }
    List<Problem> problems =
        (labels.isEmpty() ? Problem.labels() : labels)
            .stream().map(Problem::named).distinct().toList();
    Verification verification = new Verification(backend.choice(), refinement);
    PrintWriter out = command.commandLine().getOut();
    out.printf("Back end: %s%n%n", verification.backend());
    out.printf(ROW, "", "expected", "measured", "tolerance", "verdict");
    List<String> failed = new ArrayList<>();
    for (Problem problem : problems) {
      out.println(problem.label() + ": " + problem.claim());
      if (!solveAndPrint(verification, problem, out)) {
        failed.add(problem.label());
      }
      out.println();
    }
    out.printf(
        "%s of %s passed.%s%n",
        problems.size() - failed.size(),
        problems.size(),
        failed.isEmpty() ? "" : " FAILED: " + String.join(", ", failed));
    return failed.isEmpty() ? ExitStatus.DONE : ExitStatus.FAILED;
  }

  /** A solution that breaks down fails its own problem, and the others go on. */
  private static boolean solveAndPrint(
      Verification verification, Problem problem, PrintWriter out) {
    try {
      List<Check> checks = verification.solve(problem);
      print(checks, out);
      return checks.stream().allMatch(Check::passed);
    } catch (RunFailedException breakdown) {
      out.println("  FAIL: " + breakdown.getMessage());
      return false;
    }
  }

  /** Neighbours whose tolerances have the same origin share one line that gives it. */
  private static void print(List<Check> checks, PrintWriter out) {
    for (int k = 0; k < checks.size(); k++) {
      Check check = checks.get(k);
      Tolerance tolerance = check.tolerance();
      out.printf(
          ROW,
          check.quantity(),
          (tolerance.onlyBelow() ? ">= " : "") + number(check.expected(), 6),
          number(check.measured(), check.expected() == 0 ? 2 : 6),
          number(tolerance.size(), 2),
          check.passed() ? "pass" : "FAIL");
      if (k + 1 == checks.size()
          || !checks.get(k + 1).tolerance().origin().equals(tolerance.origin())) {
        out.println("    tolerance from " + tolerance.origin());
      }
    }
  }

  private static String number(double value, int digits) {
    return value == 0 ? "0" : String.format(Locale.ROOT, "%." + digits + "g", value);
  }

  /** The problems' names, for the help. */
  static final class Labels implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Problem.labels().iterator();
    }
  }
}
