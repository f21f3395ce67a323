package horseshoe.io.fargo;

import horseshoe.core.BadInputException;
import horseshoe.core.Setup;
import horseshoe.io.setup.SetupFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Finds what FARGO3D's own files cannot say of a setup, by reading an export back. */
final class ExportLosses {
  private static final double ROUND_OFF = 1e-9;

  private ExportLosses() {}

  static List<String> notes(Setup setup, Path folder) {
    String lost;
    try {
      var back = new Translation(folder.resolve(FargoRun.VARIABLES), Lack.Bars.READING, List.of());
      SetupFile ours = SetupFile.of(setup, "the run", List.of());
      SetupFile theirs = SetupFile.of(back.setup(), "the export", List.of());
      List<String> keys =
          ours.physicsDifferences(theirs).stream()
              .filter(key -> matters(key, setup) && !agree(ours.value(key), theirs.value(key)))
              .toList();
      if (keys.isEmpty()) {
        return List.of();
      }
      lost = String.join(", ", keys);
    } catch (BadInputException _) {
      lost = "all of it";
    }
    return List.of(
        "%s has the exact setup, since FARGO3D's parameters cannot express %s"
            .formatted(FargoExport.ORIGINAL_SETUP, lost));
  }

  private static boolean matters(String key, Setup setup) {
    return switch (key) {
      case "gas.gamma", "damping.energy" -> setup.gas().adiabatic();
      case "damping.time" -> setup.damping().inner() > setup.grid().rMin();
      // The fields hold the frame's rate, and the mesh is written out.
      case "numerics.frame" -> false;
      default -> !key.startsWith("grid.");
    };
  }

  private static boolean agree(Optional<String> ours, Optional<String> theirs) {
    var one = new Word("", ours.orElse(""), "");
    var other = new Word("", theirs.orElse(""), "");
    return one.isNumber()
        && other.isNumber()
        && Math.abs(one.number() - other.number()) <= ROUND_OFF * Math.abs(one.number());
  }
}
