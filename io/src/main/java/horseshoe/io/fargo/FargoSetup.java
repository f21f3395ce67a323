package horseshoe.io.fargo;

import horseshoe.io.setup.SetupFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * A FARGO3D set-up as one of ours.
 *
 * @param notes what was assumed, approximated or left out, in sentences
 */
public record FargoSetup(Path source, SetupFile file, List<String> notes) {

  /** Whether a file has the name of a FARGO3D parameter file. */
  public static boolean isParameterFile(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".par");
  }

  /**
   * Reads a .par with the other files of its set-up, and applies the overrides.
   *
   * @throws horseshoe.core.BadInputException also if it asks for physics that horseshoe lacks
   */
  public static FargoSetup read(Path file, List<String> overrides) {
    var translation = new Translation(file, Lack.Bars.STARTING, overrides);
    Findings findings = translation.findings();
    return new FargoSetup(
        file,
        SetupFile.of(translation.setup(), file.toString(), findings.origins(), overrides),
        findings.notesAfter(overrides));
  }

  /** The setup file, below its origin and the notes as comments. */
  public String commentedText() {
    var text = new StringBuilder(comment("Converted from FARGO3D's " + source));
    notes.forEach(note -> text.append(comment("- " + note)));
    return text + "\n" + file.resolvedText();
  }

  private static String comment(String text) {
    return "# " + text.replaceAll("\\p{C}", "?") + "\n";
  }
}
