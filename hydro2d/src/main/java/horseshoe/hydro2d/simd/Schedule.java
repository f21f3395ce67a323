package horseshoe.hydro2d.simd;

import horseshoe.hydro2d.layout.Rings;
import horseshoe.hydro2d.scheme.Ghosts;
import horseshoe.hydro2d.scheme.Stage;
import horseshoe.hydro2d.scheme.Stencil;
import horseshoe.hydro2d.scheme.Term;
import java.util.ArrayList;
import java.util.List;

/**
 * The order in which a block takes its rings through the stages. A stage runs on a ring when a
 * later one first needs it, so each trails the one before by its outward reach, and a ring is
 * fetched from memory once.
 *
 * <p>A block's edges need the rings beyond them, as far as the reaches add up to. Rather than wait
 * for its neighbours, a block repeats their work there.
 */
final class Schedule {
  /** The place in the list of stages of each turn. */
  final int[] stageOf;

  /** The ring of each turn. */
  final int[] ringOf;

  private final List<Stage> stages;
  private final int nr;
  private final int transport;
  private final int[] next;
  private final List<int[]> turns = new ArrayList<>();

  Schedule(List<Stage> stages, int nr, int first, int end) {
    this.stages = stages;
    this.nr = nr;
    transport = stages.indexOf(Stencil.RADIAL_TRANSPORT);
    next = new int[stages.size()];
    for (int stage = stages.size() - 1, needed = first; stage >= 0; stage--) {
      int input = Math.max(needed - stages.get(stage).inwardReach(), -ghosts(stage));
      next[stage] = carries(stage) ? input : needed;
      needed = input;
    }
    pull(stages.size() - 1, end - 1);
    stageOf = turns.stream().mapToInt(turn -> turn[0]).toArray();
    ringOf = turns.stream().mapToInt(turn -> turn[1]).toArray();
  }

  /** How many rings beyond its own a block reads, on either side. */
  static int reach(List<Stage> stages) {
    return Math.max(
        stages.stream().mapToInt(Stage::inwardReach).sum(),
        stages.stream().mapToInt(Stage::outwardReach).sum());
  }

  private int ghosts(int stage) {
    return stage <= transport ? Rings.GHOSTS : 0;
  }

  /**
   * Such a stage carries what it needs from ring to ring: it starts early, and never looks back.
   */
  private boolean carries(int stage) {
    return stage == transport || stages.get(stage) == Stencil.RECOVERY;
  }

  private boolean mirrors(int stage, int j) {
    Stage walls = stages.get(stage);
    return (walls == Stencil.WALLS_AFTER_FORCES || walls == Stencil.WALLS_AFTER_DIFFUSION)
        && Ghosts.isGhost(true, nr, j);
  }

  private void pull(int stage, int upTo) {
    int last = Math.min(upTo, nr - 1 + (stage < transport ? Rings.GHOSTS : 0));
    for (; next[stage] <= last; next[stage]++) {
      int j = next[stage];
      if (stage > 0) {
        int image = mirrors(stage, j) ? Ghosts.image(true, nr, j) : j;
        pull(stage - 1, Math.max(j + stages.get(stage).outwardReach(), image));
      }
      turns.add(new int[] {stage, j});
    }
  }

  /** The most rows of one stage's output that must be kept at once for another to read. */
  int span(int writer, int reader) {
    int span = 1;
    int newest = 0;
    for (int turn = 0; turn < stageOf.length; turn++) {
      int j = ringOf[turn];
      if (stageOf[turn] == writer) {
        newest = j;
      } else if (stageOf[turn] == reader) {
        int oldest = carries(reader) ? j : j - stages.get(reader).inwardReach();
        int image = mirrors(reader, j) ? Ghosts.image(false, nr, j) : j;
        span = Math.max(span, newest - Math.max(Math.min(oldest, image), 0) + 1);
        span =
            Math.max(span, writesGhosts(writer) ? newest - Math.max(oldest, -Rings.GHOSTS) + 1 : 1);
      }
    }
    return span;
  }

  private boolean writesGhosts(int stage) {
    return stage > stages.indexOf(Stencil.WALLS_AFTER_FORCES) || stages.get(stage) instanceof Term;
  }
}
