package horseshoe.cli.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;

import horseshoe.cli.console.Version;
import horseshoe.core.BadInputException;
import horseshoe.io.file.AtomicFiles;
import horseshoe.io.file.FileErrors;
import horseshoe.validation.compare.Assessment;
import horseshoe.validation.report.Report;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A report's page and the folder of its figures, for {@code report} and {@code study}. */
public record ReportFiles(Path page) {
  public static final String USUAL_NAME = "report.html";

  /** Marks a folder of figures as ours, even if its page is gone or was never reached. */
  private static final String MARKER = ".horseshoe-report";

  /** Beside the page. Only report.html has plain figures/, so that two reports never mix. */
  Path figures() {
    String name = String.valueOf(page.getFileName());
    return page.resolveSibling(
        name.equals(USUAL_NAME) ? "figures" : name.replaceFirst("(?i)\\.html?$", "") + "-figures");
  }

  /** Refuses to replace anything but an earlier report. */
  public void requireRoom() {
    if (Files.exists(figures()) && !Files.isDirectory(figures())) {
      throw new BadInputException(figures() + " is a file, but the figures need a folder there");
    }
    Path folder = page.toAbsolutePath().getParent();
    if (folder != null && Runs.isFargo(folder)) {
      throw new BadInputException(
          folder + " is FARGO3D's folder, which is never changed. Choose another with -o.");
    }
    if (!Files.exists(page)) {
      requireNoOtherFigures();
      return;
    }
    try (InputStream file = Files.newInputStream(page)) {
      String head = new String(file.readNBytes(500), UTF_8);
      if (!head.isEmpty() && !head.contains(Report.MARK)) {
        throw new BadInputException(
            page + " is not a report, and is never overwritten. Choose another file with -o.");
      }
    } catch (IOException failure) {
      throw new BadInputException(
          "cannot read " + page + ": " + FileErrors.reason(failure), failure);
    }
  }

  private void requireNoOtherFigures() {
    String[] names = figures().toFile().list();
    if (names != null && names.length > 0 && !Files.exists(figures().resolve(MARKER))) {
      throw new BadInputException(
          figures()
              + " holds other work, which is never overwritten. Choose another name with -o.");
    }
  }

  /** Writes the figures and then the page, and gives the findings. */
  public List<String> write(RunSet set) {
    Report report = new Report(Assessment.of(set.runs()), set.leftOut());
    AtomicFiles.write(figures().resolve(MARKER), "");
    report
        .figureFiles()
        .forEach(file -> AtomicFiles.write(figures().resolve(file.getKey()), file.getValue()));
    AtomicFiles.write(page, report.html(Version.number(), String.valueOf(figures().getFileName())));
    return report.findings();
  }
}
