package horseshoe.cli.results;

import static horseshoe.cli.results.StoredRuns.paper;

import horseshoe.core.Grid;
import horseshoe.core.Setup;
import horseshoe.core.VortensitySample;
import horseshoe.io.text.Numbers;
import horseshoe.validation.memory.Measurement;
import horseshoe.validation.memory.MemorySample;
import horseshoe.validation.memory.TimeFunction;
import horseshoe.validation.report.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The stored runs that try one case with another scheme or mesh. */
record SchemeTrials(StoredRuns runs) {
  private static final double ORBITS = 900;
  private static final double VISCOUS_ORBITS = 1000;

  /** β = 1 and α = 10⁻⁵, each run beside the one with the default mesh. */
  Table table() {
    List<Measurement> all = runs.allOf(paper(1, 1e-5), ORBITS);
    Measurement standard =
        all.stream()
            .filter(run -> run.setup().grid().horseshoeCells() == Grid.FOLLOWING.horseshoeCells())
            .findFirst()
            .orElseThrow();
    List<List<String>> rows = new ArrayList<>();
    for (Measurement run : all) {
      double memory =
          TimeFunction.of(run.curve(), MemorySample::orbits, MemorySample::memoryOverViscous)
              .at(ORBITS);
      rows.add(
          List.of(
              changes(run.setup(), standard.setup()),
              String.format(Locale.ROOT, "%.2f", work(run) / work(standard)),
              String.format(Locale.ROOT, "%.4f", run.seen().radius().at(ORBITS)),
              String.format(Locale.ROOT, "%.3f", memory)));
    }
    return new Table(
        List.of(
            "At β = 1 and α = 1e-5", "Cell updates", "r at 900 orbits", "tau_memory/tau_vis then"),
        rows);
  }

  /** The following mesh against a wide fixed grid, in a disc that viscosity reshapes. */
  String viscousDisc() {
    List<Measurement> all = runs.allOf(paper(0.5, 1e-3), VISCOUS_ORBITS);
    Optional<Measurement> following =
        all.stream().filter(run -> run.setup().grid().follows()).findFirst();
    Optional<Measurement> fixed =
        all.stream().filter(run -> !run.setup().grid().follows()).findFirst();
    if (following.isEmpty() || fixed.isEmpty()) {
      return "A viscous disc has not been run on both this mesh and a wide fixed grid.";
    }
    return String.format(
        Locale.ROOT,
        "In 1000 orbits at β = ½ and α = 1e-3 the planet moves %.4f on this mesh, and %.4f on a wide"
            + " fixed grid. The inverse vortensity on its orbit, which stands for Σ there, then differs by %.1f %%.",
        moved(following.get()),
        moved(fixed.get()),
        100 * Math.abs(trapped(following.get()) / trapped(fixed.get()) - 1));
  }

  private static double moved(Measurement run) {
    return 1 - run.seen().radius().at(VISCOUS_ORBITS);
  }

  private static double trapped(Measurement run) {
    return TimeFunction.of(run.vortensity(), VortensitySample::orbits, VortensitySample::trapped)
        .at(VISCOUS_ORBITS);
  }

  /** Only a run's total steps are stored. On a following mesh they come at a rate ∝ r^(−3/2). */
  private static double work(Measurement run) {
    double steps =
        run.seen().run().provenance().stream()
            .filter(fact -> fact.getKey().equals("Steps"))
            .mapToDouble(fact -> Double.parseDouble(fact.getValue()))
            .sum();
    TimeFunction pace =
        TimeFunction.of(run.curve(), MemorySample::orbits, s -> Math.pow(s.radius(), -1.5));
    double share = ORBITS * pace.mean(0, ORBITS) / (pace.end() * pace.mean(0, pace.end()));
    return share * steps * run.setup().grid().cells();
  }

  private static String changes(Setup tried, Setup standard) {
    List<String> before = settings(standard);
    List<String> changed = settings(tried).stream().filter(each -> !before.contains(each)).toList();
    return changed.isEmpty()
        ? "The default mesh, with " + before.getLast()
        : String.join(", ", changed);
  }

  private static List<String> settings(Setup setup) {
    return List.of(
        "`horseshoe_cells = " + Numbers.exact(setup.grid().horseshoeCells()) + "`",
        "`sponge_heights = " + Numbers.exact(setup.grid().spongeHeights()) + "`",
        "`time_order = " + setup.numerics().timeOrder() + "`",
        "`fifth_order = " + setup.numerics().fifthOrder() + "`",
        "`cfl = " + Numbers.exact(setup.numerics().cfl()) + "`");
  }
}
