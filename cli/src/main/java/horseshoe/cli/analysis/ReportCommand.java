package horseshoe.cli.analysis;

import horseshoe.core.BadInputException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code horseshoe report}. */
@Command(
    name = "report",
    header = "Write a page that holds the 1D models against one 2D run or many.",
    description =
        "The page works offline. Its figures are also written as PNG, SVG and CSV, into figures/"
            + " beside report.html or NAME-figures/ beside NAME.html. A run that cannot be used is"
            + " listed as left out.",
    footer = {"%nExample:", "  horseshoe report runs/a runs/b -o both.html"})
public final class ReportCommand implements Runnable {
  @Spec private CommandSpec command;

  @Parameters(paramLabel = "DIR", arity = "1..*", description = "A run, or a folder of runs.")
  private List<Path> folders;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "The page. Default: report.html in DIR, if there is one DIR and it is ours.")
  private @Nullable Path output;

  @Mixin private MethodOptions method;

  @Override
  public void run() {
    ReportFiles files = new ReportFiles(page());
    files.requireRoom();
    RunSet set = RunSet.measure(folders, method.chosen(), command.commandLine().getErr());
    PrintWriter out = command.commandLine().getOut();
    files.write(set).forEach(out::println);
    out.println("Report: " + files.page());
    out.println("Figures: " + files.figures());
  }

  private Path page() {
    if (output != null) {
      return Files.isDirectory(output) ? output.resolve(ReportFiles.USUAL_NAME) : output;
    }
    if (folders.size() > 1 || Runs.isFargo(folders.getFirst())) {
      throw new BadInputException("say where the report goes, with -o FILE");
    }
    return folders.getFirst().resolve(ReportFiles.USUAL_NAME);
  }
}
