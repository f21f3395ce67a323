package horseshoe.validation.report;

import static horseshoe.validation.report.Plots.MEMORY_OVER_VISCOUS;
import static horseshoe.validation.report.Plots.TIME;

import horseshoe.figure.Axis;
import horseshoe.figure.Panel;
import horseshoe.validation.compare.SmoothedTrack;
import horseshoe.validation.memory.Measurement;
import horseshoe.validation.memory.MemorySample;
import horseshoe.validation.memory.TimeFunction;
import horseshoe.validation.report.Family.Member;
import horseshoe.validation.report.Plots.TrackRow;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** What a family's 2D runs remember, against time. */
final class HistoryPanels {
  private HistoryPanels() {}

  static Panel ratio(Family family) {
    Panel panel = new Panel(TIME, Axis.linear(TrackRow.RATIO.label));
    for (Member member : family.members()) {
      SmoothedTrack track = SmoothedTrack.of(member.run().measurement());
      Plots.curve(panel, member.name(), track.ratio(), track::ratioAt, member.pen());
    }
    return panel;
  }

  /** τ_memory/τ_vis, if any of the runs has one. */
  static Optional<Panel> memory(Family family) {
    List<Member> shown = withMemory(family.members(), member -> member.run().measurement());
    List<TimeFunction> memories =
        shown.stream()
            .map(
                member -> Plots.series(member.run().measurement(), MemorySample::memoryOverViscous))
            .toList();
    Panel panel = new Panel(TIME, Plots.memoryAxis(MEMORY_OVER_VISCOUS, memories, 0.5));
    for (int n = 0; n < shown.size(); n++) {
      TimeFunction memory = memories.get(n);
      Plots.curve(panel, shown.get(n).name(), memory, memory::at, shown.get(n).pen());
    }
    panel.horizontal("", 0.3, Plots.GUIDE).horizontal("", 0.4, Plots.GUIDE);
    return shown.isEmpty() ? Optional.empty() : Optional.of(panel);
  }

  /** Those with a τ_memory/τ_vis. Those too viscous for a memory stay only if all are. */
  static <T> List<T> withMemory(List<T> items, Function<T, Measurement> run) {
    List<T> defined =
        items.stream().filter(item -> run.apply(item).memoryOverViscous().isDefined()).toList();
    List<T> remembering =
        defined.stream().filter(item -> run.apply(item).memoryFactor().isDefined()).toList();
    return remembering.isEmpty() ? defined : remembering;
  }
}
