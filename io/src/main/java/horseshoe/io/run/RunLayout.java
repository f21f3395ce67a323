package horseshoe.io.run;

import horseshoe.core.BadInputException;
import horseshoe.io.file.Listing;
import java.nio.file.Path;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Where each file of a run folder lies. */
record RunLayout(Path folder) {
  /** Raised only when an older program would misread the folder; added keys and files do not. */
  static final int FORMAT_VERSION = 2;

  Path setup() {
    return folder.resolve("setup.toml");
  }

  Path status() {
    return folder.resolve("run.json");
  }

  Path lock() {
    return folder.resolve(".lock");
  }

  Path planet(int index) {
    return folder.resolve("planet" + index + ".csv");
  }

  Path disc() {
    return folder.resolve("disc.csv");
  }

  Path vortensity() {
    return folder.resolve("vortensity.csv");
  }

  Path vortensityProfile() {
    return folder.resolve("vortensity_profile.csv");
  }

  Path vortensityCuts() {
    return folder.resolve("vortensity_cuts.csv");
  }

  Path checkpoint() {
    return folder.resolve("checkpoint.h5");
  }

  Path previousCheckpoint() {
    return folder.resolve("checkpoint.previous.h5");
  }

  Path snapshotFolder() {
    return folder.resolve("snapshots");
  }

  Path snapshot(int number) {
    return snapshotFolder().resolve(String.format(Locale.ROOT, "%05d.h5", number));
  }

  Path index() {
    return snapshotFolder().resolve("index.xdmf");
  }

  /** Not named *.h5, so that scripts can take every such file in the folder for a snapshot. */
  Path mesh() {
    return snapshotFolder().resolve("corners.hdf5");
  }

  /** The snapshot files that are there, by number. */
  NavigableMap<Integer, Path> snapshots() {
    NavigableMap<Integer, Path> found = new TreeMap<>();
    for (String name : Listing.names(snapshotFolder())) {
      if (name.matches("[0-9]{5,9}\\.h5")) {
        found.put(numberOf(Path.of(name)), snapshotFolder().resolve(name));
      }
    }
    return found;
  }

  static int numberOf(Path snapshot) {
    return Integer.parseInt(String.valueOf(snapshot.getFileName()).replace(".h5", ""));
  }

  static void requireKnownFormat(Path file, long version) {
    if (version > FORMAT_VERSION) {
      throw new BadInputException(
          file
              + ": format version "
              + version
              + " comes from a newer horseshoe; this one reads up to version "
              + FORMAT_VERSION
              + ". Update horseshoe to use this folder.");
    }
  }
}
