package horseshoe.cli.analysis;

import horseshoe.core.BadInputException;
import horseshoe.core.Grid;
import horseshoe.core.HorseshoeScales;
import horseshoe.core.Setup;
import horseshoe.io.setup.SetupFile;
import horseshoe.io.setup.SweepRun;
import horseshoe.io.text.Numbers;
import java.util.Comparator;
import java.util.List;

/** The runs of a ladder: one setup with other numbers of rings. */
final class Rungs {
  private Rungs() {}

  /** The finest first, since it takes longest. */
  static List<SweepRun> of(SetupFile file, List<Double> cells) {
    requireScalable(file);
    List<SweepRun> rungs =
        cells.stream()
            .distinct()
            .sorted(Comparator.reverseOrder())
            .map(each -> rung(file, each))
            .toList();
    long grids = rungs.stream().map(rung -> rung.file().setup().grid()).distinct().count();
    if (grids < Math.max(rungs.size(), 2)) {
      throw new BadInputException(
          "--cells must give at least two grids, all different; it takes three to extrapolate");
    }
    return rungs;
  }

  private static SweepRun rung(SetupFile file, double cells) {
    Setup setup = file.setup();
    String key = setup.grid().follows() ? "grid.horseshoe_cells" : "grid.nr";
    String value =
        setup.grid().follows() ? Numbers.exact(cells) : Long.toString(rings(setup, cells));
    return new SweepRun(
        "cells=" + Numbers.exact(cells), List.of(key), file.with(List.of(key + "=" + value)));
  }

  private static long rings(Setup setup, double cells) {
    double now = HorseshoeScales.cellsAcross(setup, setup.planet().radius());
    return Math.round(setup.grid().nr() * cells / now);
  }

  private static void requireScalable(SetupFile file) {
    Setup setup = file.setup();
    if (setup.planets().isEmpty()
        || setup.planet().massRatio() == 0
        || !setup.planet().migrates()) {
      throw new BadInputException(
          "a ladder needs a first planet that has a mass and migrates, or there is no memory to measure");
    }
    if (setup.grid().spacing() == Grid.Spacing.LISTED) {
      throw file.problem("rings that are listed one by one cannot be refined", "grid.edges");
    }
  }
}
