package horseshoe.io.run;

import horseshoe.core.DiscSample;
import horseshoe.core.PlanetSample;
import horseshoe.core.SampleSink;
import horseshoe.core.Setup;
import horseshoe.core.VortensitySample;
import horseshoe.io.file.SetAside;
import horseshoe.io.table.SeriesFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The open CSV series of a run. */
public final class SeriesWriter implements SampleSink {
  // The order of the files in every list here.
  private static final int DISC = 0;
  private static final int VORTENSITY = 1;
  private static final int PROFILE = 2;
  private static final int CUTS = 3;
  private static final int FIRST_PLANET = 4;

  private final List<SeriesFile> files = new ArrayList<>();

  /** Carries out the {@linkplain #rewinds rewinds}, and opens each series. */
  SeriesWriter(List<SeriesRewind> rewinds, SetAside aside) {
    try {
      rewinds.forEach(rewind -> files.add(rewind.open(aside)));
    } catch (RuntimeException failure) {
      close();
      throw failure;
    }
  }

  /**
   * Plans for each series to hold nothing later than {@code orbits}.
   *
   * @param logsMasses whether new files of planets that do not grow get a column of masses too
   */
  static List<SeriesRewind> rewinds(
      RunLayout layout, Setup setup, boolean logsMasses, double orbits, Consumer<String> notes) {
    List<SeriesRewind> rewinds = new ArrayList<>();
    List<String> disc = header(SeriesFormat.DISC, setup.gas().densityFloor() > 0);
    rewinds.add(SeriesRewind.plan(layout.disc(), SeriesFormat.DISC, disc, orbits, notes));
    for (Map.Entry<Path, List<String>> file :
        List.of(
            Map.entry(layout.vortensity(), SeriesFormat.VORTENSITY),
            Map.entry(layout.vortensityProfile(), SeriesFormat.PROFILE),
            Map.entry(layout.vortensityCuts(), SeriesFormat.CUTS))) {
      rewinds.add(
          SeriesRewind.plan(file.getKey(), file.getValue(), file.getValue(), orbits, notes));
    }
    for (int i = 0; i < setup.planets().size(); i++) {
      boolean grows = setup.planets().get(i).finalMassRatio().isPresent();
      List<String> planet = header(SeriesFormat.PLANET, logsMasses || grows);
      rewinds.add(SeriesRewind.plan(layout.planet(i), SeriesFormat.PLANET, planet, orbits, notes));
    }
    return rewinds;
  }

  private static List<String> header(List<String> names, boolean withLast) {
    return withLast ? names : names.subList(0, names.size() - 1);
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
