package horseshoe.cli.analysis;

import horseshoe.cli.console.ExitStatus;
import horseshoe.validation.compare.Assessment;
import horseshoe.validation.compare.FlowFit;
import horseshoe.validation.report.ModelFindings;
import horseshoe.validation.report.Tables;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code horseshoe calibrate}. */
@Command(
    name = "calibrate",
    header = "Fit the 1D model's memory factor to 2D runs, and rank the 1D models.",
    description =
        "Prints the line to put in a setup, and writes nothing. The exit status is 1 if no run"
            + " gives a factor.",
    footer = {"%nExample:", "  horseshoe calibrate runs/quickstart"})
public final class CalibrateCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(paramLabel = "DIR", arity = "1..*", description = "A run, or a folder of runs.")
  private List<Path> folders;

  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  @Mixin private MethodOptions method;

  @Override
  public Integer call() {
    RunSet set = RunSet.measure(folders, method.chosen(), command.commandLine().getErr());
    Assessment assessment = Assessment.of(set.runs());
    Optional<FlowFit> flow = FlowFit.of(assessment);
    PrintWriter out = command.commandLine().getOut();
    if (json) {
      out.print(MeasurementJson.of(assessment, flow, set.leftOut()));
    } else {
      print(assessment, flow, out);
    }
    out.flush();
    return assessment.calibration().isPresent() ? ExitStatus.DONE : ExitStatus.FAILED;
  }

  private static void print(Assessment assessment, Optional<FlowFit> flow, PrintWriter out) {
    var findings = new ModelFindings(assessment);
    Tables.runs(assessment).lines().forEach(out::println);
    if (!assessment.ranking().isEmpty()) {
      out.println();
      out.println("The 1D models' rms errors against 2D:");
      Tables.ranking(assessment.ranking()).lines().forEach(out::println);
      out.println();
      out.println("The rms error in the rate over 50-orbit stretches (* runs away):");
      Tables.rateErrors(assessment).lines().forEach(out::println);
      out.println();
      out.println(String.join(" ", findings.best(), findings.failure(), findings.others()).strip());
    }
    out.println();
    flow.map(ModelFindings::flowFactor).ifPresent(out::println);
    out.println(findings.calibration());
    assessment.calibration().ifPresent(fit -> out.printf("%n[model1d]%n%s%n", fit.setupLine()));
  }
}
