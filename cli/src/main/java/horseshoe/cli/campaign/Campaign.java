package horseshoe.cli.campaign;

import horseshoe.cli.campaign.CampaignRun.State;
import horseshoe.core.BadInputException;
import horseshoe.io.file.AtomicFiles;
import horseshoe.io.run.RunFolders;
import horseshoe.io.setup.SweepRun;
import horseshoe.io.text.TextFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The runs of a sweep, and the folder that holds a run folder for each. */
record Campaign(Path folder, List<SweepRun> plans) {

  /** Refuses a folder that holds other work where the campaign's own would go. */
  Campaign {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new BadInputException(folder + " is a file, not a folder");
    }
    Path table = tableIn(folder);
    if (RunFolders.holdsRun(folder)
        || (Files.exists(table) && !TextFiles.read(table).startsWith(CampaignTables.CSV_START))) {
      throw new BadInputException(
          folder + " holds other work, which is never overwritten. Choose another folder.");
    }
  }

  /** Every run as it stands now. */
  List<CampaignRun> inspect() {
    return plans.parallelStream().map(plan -> CampaignRun.inspect(folder, plan)).toList();
  }

  /** Refuses to go on after a change of physics, which would mix two studies in one folder. */
  static void requireSamePhysics(List<CampaignRun> runs) {
    for (CampaignRun run : runs) {
      if (run.state() == State.CONFLICT) {
        throw new BadInputException(
            "%s holds a run of %s. Undo the change, or choose another folder."
                .formatted(run.folder(), run.reason()));
      }
    }
  }

  /** Brings campaign.csv up to date. */
  void save(CampaignTables tables) {
    Path table = tableIn(folder);
    String csv = tables.csv();
    if (!Files.exists(table) || !TextFiles.read(table).equals(csv)) {
      AtomicFiles.write(table, csv);
    }
  }

  /** Whether it has been started, and is this user's to write to. */
  boolean hasWritableTable() {
    return Files.isWritable(tableIn(folder));
  }

  private static Path tableIn(Path folder) {
    return folder.resolve("campaign.csv");
  }
}
