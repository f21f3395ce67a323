package horseshoe.io.run;

import horseshoe.core.DiscSample;
import horseshoe.core.PlanetSample;
import horseshoe.core.VortensitySample;
import horseshoe.io.table.SeriesFile;
import java.util.ArrayList;
import java.util.List;

/** The open CSV series of a run. */
public final class SeriesWriter {
  // The order of the files in every list here.
  private static final int DISC = 0;
  private static final int VORTENSITY = 1;
  private static final int PROFILE = 2;
  private static final int FIRST_PLANET = 3;

  private final List<SeriesFile> files = new ArrayList<>();

  /** Cuts each series where {@link #cutsAfter} said, and opens it. */
  SeriesWriter(List<SeriesFile.Cut> cuts) {
    try {
      cuts.forEach(cut -> files.add(cut.open()));
    } catch (RuntimeException failure) {
      close();
      throw failure;
    }
  }

  /** Where each series ends if it is to hold nothing later than {@code orbits}. */
  static List<SeriesFile.Cut> cutsAfter(RunLayout layout, int planets, double orbits) {
    List<SeriesFile.Cut> cuts = new ArrayList<>();
    cuts.add(SeriesFile.cutAfter(layout.disc(), SeriesFormat.DISC, orbits));
    cuts.add(SeriesFile.cutAfter(layout.vortensity(), SeriesFormat.VORTENSITY, orbits));
    cuts.add(SeriesFile.cutAfter(layout.vortensityProfile(), SeriesFormat.PROFILE, orbits));
    for (int planet = 0; planet < planets; planet++) {
      cuts.add(SeriesFile.cutAfter(layout.planet(planet), SeriesFormat.PLANET, orbits));
    }
    return cuts;
  }

  /** Adds a row to a planet's series. */
  public void add(int planet, PlanetSample sample) {
    files.get(FIRST_PLANET + planet).append(SeriesFormat.row(sample));
  }

  /** Adds a row to the disc's series. */
  public void add(DiscSample sample) {
    files.get(DISC).append(SeriesFormat.row(sample));
  }

  /** Adds a row to the vortensity series, and one to its profiles if the sample has one. */
  public void add(VortensitySample sample) {
    if (!sample.profile().isEmpty()) {
      files.get(PROFILE).append(SeriesFormat.profileRow(sample));
    }
    files.get(VORTENSITY).append(SeriesFormat.row(sample));
  }

  void force() {
    files.forEach(SeriesFile::force);
  }

  void close() {
    files.forEach(SeriesFile::close);
  }
}
