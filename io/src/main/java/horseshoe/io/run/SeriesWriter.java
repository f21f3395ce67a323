package horseshoe.io.run;

import horseshoe.core.DiscSample;
import horseshoe.core.PlanetSample;
import horseshoe.core.SampleSink;
import horseshoe.core.Setup;
import horseshoe.core.VortensitySample;
import horseshoe.io.table.SeriesFile;
import java.util.ArrayList;
import java.util.List;

/** The open CSV series of a run. */
public final class SeriesWriter implements SampleSink {
  // The order of the files in every list here.
  private static final int DISC = 0;
  private static final int VORTENSITY = 1;
  private static final int PROFILE = 2;
  private static final int CUTS = 3;
  private static final int FIRST_PLANET = 4;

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

  /**
   * Where each series ends if it is to hold nothing later than {@code orbits}.
   *
   * @param logsMasses whether new files of planets that do not grow get a column of masses too
   */
  static List<SeriesFile.Cut> cutsAfter(
      RunLayout layout, Setup setup, boolean logsMasses, double orbits) {
    boolean hasFloor = setup.gas().densityFloor() > 0;
    List<SeriesFile.Cut> cuts = new ArrayList<>();
    cuts.add(SeriesFile.cutAfter(layout.disc(), SeriesFormat.DISC, hasFloor ? 0 : 1, orbits));
    cuts.add(SeriesFile.cutAfter(layout.vortensity(), SeriesFormat.VORTENSITY, 0, orbits));
    cuts.add(SeriesFile.cutAfter(layout.vortensityProfile(), SeriesFormat.PROFILE, 0, orbits));
    cuts.add(SeriesFile.cutAfter(layout.vortensityCuts(), SeriesFormat.CUTS, 0, orbits));
    for (int planet = 0; planet < setup.planets().size(); planet++) {
      boolean hasMass = logsMasses || setup.planets().get(planet).finalMassRatio().isPresent();
      cuts.add(
          SeriesFile.cutAfter(layout.planet(planet), SeriesFormat.PLANET, hasMass ? 0 : 1, orbits));
    }
    return cuts;
  }

  @Override
  public void add(int planet, PlanetSample sample) {
    files.get(FIRST_PLANET + planet).append(SeriesFormat.row(sample));
  }

  @Override
  public void add(DiscSample sample, double floorMass) {
    files.get(DISC).append(SeriesFormat.row(sample, floorMass));
  }

  @Override
  public void add(VortensitySample sample) {
    if (!sample.profile().isEmpty()) {
      files.get(PROFILE).append(SeriesFormat.profileRow(sample));
    }
    if (!sample.cuts().isEmpty()) {
      files.get(CUTS).append(SeriesFormat.cutsRow(sample));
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
