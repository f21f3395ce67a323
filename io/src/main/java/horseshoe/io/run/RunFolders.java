package horseshoe.io.run;

import horseshoe.core.BadInputException;
import horseshoe.core.PlanetSample;
import horseshoe.core.RunRecord;
import horseshoe.core.Snapshot;
import horseshoe.core.VortensitySample;
import horseshoe.io.file.Listing;
import horseshoe.io.setup.SetupFile;
import horseshoe.io.table.CsvWriter;
import horseshoe.io.text.TextFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Recognises, reads and makes whole run folders. */
public final class RunFolders {
  /** What may lie in a folder before a run begins: hidden files and logs. */
  private static final Pattern HARMLESS = Pattern.compile("\\..*|.*\\.(log|out|err)|lost\\+found");

  private static final String TRACKS = "model1d";

  private RunFolders() {}

  /**
   * Whether a run has begun in this folder.
   *
   * @throws BadInputException if that cannot be told, or it is of a newer format version
   */
  public static boolean holdsRun(Path folder) {
    var layout = new RunLayout(folder);
    if (RunStatus.stored(layout).isPresent()) {
      return true;
    }
    // Alone, snapshots may be a collection that somebody has made.
    List<Path> states =
        Listing.exists(layout.setup())
            ? SavedStates.candidates(layout)
            : List.of(layout.checkpoint(), layout.previousCheckpoint());
    return states.stream().filter(Listing::exists).anyMatch(RunFolders::isOurs);
  }

  private static boolean isOurs(Path state) {
    try {
      SavedStates.read(state, StateReader::orbits);
      return true;
    } catch (DamagedFileException _) {
      return false;
    }
  }

  /**
   * Refuses a folder in which a new run of this setup would overwrite or mingle with other work.
   */
  public static void requireFree(Path folder, SetupFile setup) {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new BadInputException(folder + " is a file, not a folder");
    }
    Path setupCopy = new RunLayout(folder).setup();
    Path tracksSetup = folder.resolve(TRACKS).resolve("setup.toml");
    List<String> others =
        Listing.names(folder).stream()
            .filter(name -> !HARMLESS.matcher(name).matches())
            .filter(name -> !name.equals(TRACKS) || holdsOtherThanTracks(folder.resolve(name)))
            .filter(
                name ->
                    !folder.resolve(name).equals(setupCopy)
                        || !TextFiles.read(setupCopy).equals(setup.resolvedText()))
            .toList();
    if (!others.isEmpty()) {
      throw new BadInputException(
          "%s holds other work (%s%s), which is never overwritten. Choose a new or empty folder."
              .formatted(
                  folder,
                  String.join(", ", others.subList(0, Math.min(3, others.size()))),
                  others.size() > 3 ? ", ..." : ""));
    }
    if (Files.exists(tracksSetup)) {
      List<String> keys = setup.physicsDifferences(SetupFile.read(tracksSetup, List.of()));
      if (!keys.isEmpty()) {
        throw new BadInputException(
            "%s holds 1D tracks with other physics: %s. Choose a new or empty folder."
                .formatted(folder, String.join(", ", keys)));
      }
    }
  }

  /** 1D tracks come with their setup, which is the first of their files to be written. */
  private static boolean holdsOtherThanTracks(Path folder) {
    List<String> names = Listing.names(folder);
    return !Files.isDirectory(folder)
        || !(names.contains("setup.toml") || names.stream().allMatch(HARMLESS.asMatchPredicate()));
  }

  /**
   * Reads a run, finished or not, and changes nothing. Only a setup must be there: whatever else is
   * missing, damaged or at odds with the rest is named in the record's notes. A snapshot whose
   * damage shows only when it is read throws {@link BadInputException} then.
   *
   * @throws BadInputException if the folder has no setup, a series that cannot be read, or a newer
   *     format version
   */
  public static RunRecord read(Path folder) {
    return new RunReader(folder).record();
  }

  /** {@link #read}, without the snapshots and the middle of the series, so quick for any length. */
  public static RunRecord readEnd(Path folder) {
    return new RunReader(folder).end();
  }

  /** Refuses a path that is not a folder. */
  public static void requireFolder(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new BadInputException(
          folder + (Listing.exists(folder) ? " is a file, not a run folder" : ": no such folder"));
    }
  }

  /**
   * Makes a folder that {@code resume} continues from {@code start}, whose time need not be 0. A
   * failure leaves nothing behind.
   *
   * @param history the run before {@code start}, whose samples of earlier times are copied
   * @param origin where the state came from, in a few words for reports
   */
  public static void importRun(
      Path folder, SetupFile setup, Snapshot start, History history, String origin) {
    new RunImport(setup, start, history, origin).into(folder);
  }

  /** The samples, in time order, that an imported run brings along. Either list may be empty. */
  public record History(List<List<PlanetSample>> planets, List<VortensitySample> vortensity) {}

  /** Writes {@code vortensity.csv} and its profiles into a folder that holds no run. */
  public static void writeVortensity(Path folder, List<VortensitySample> samples) {
    var layout = new RunLayout(folder);
    if (holdsRun(folder)) {
      throw new BadInputException(
          layout.vortensity() + " belongs to the run in that folder. Choose another folder.");
    }
    var means = new CsvWriter(SeriesFormat.VORTENSITY);
    var profiles = new CsvWriter(SeriesFormat.PROFILE);
    var cuts = new CsvWriter(SeriesFormat.CUTS);
    for (VortensitySample sample : samples) {
      if (!sample.cuts().isEmpty()) {
        cuts.row(SeriesFormat.cutsRow(sample));
      }
      means.row(SeriesFormat.row(sample));
      if (!sample.profile().isEmpty()) {
        profiles.row(SeriesFormat.profileRow(sample));
      }
    }
    means.write(layout.vortensity());
    profiles.write(layout.vortensityProfile());
    cuts.write(layout.vortensityCuts());
  }
}
