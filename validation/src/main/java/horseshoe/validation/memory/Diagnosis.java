package horseshoe.validation.memory;

import static horseshoe.validation.memory.Caveat.Effect.DOUBTFUL;
import static horseshoe.validation.memory.Caveat.Effect.LOWER_BOUND;
import static horseshoe.validation.memory.Caveat.Effect.NOTE;
import static horseshoe.validation.memory.Caveat.Effect.UNDEFINED;

import horseshoe.core.HorseshoeScales;
import horseshoe.core.Setup;
import horseshoe.core.Units;
import horseshoe.validation.memory.Caveat.Cause;
import horseshoe.validation.memory.Caveat.Effect;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Finds the reasons why a late-time value may mean little. docs/measuring.md lists the limits. */
final class Diagnosis {
  private static final double SHALLOW_GRADIENT = 0.25;
  private static final double REMEMBERED_SHARE = 0.6;
  private static final double LARGEST_TREND = 0.1;

  /**
   * Gas that remembers this share of its way has 4 % of its memory still to gain, if it forgets
   * exponentially. A rise is then expected, and need not stand out from the noise.
   */
  private static final double GROWING_SHARE = 0.3;

  private final List<Caveat> found = new ArrayList<>();
  private final Observations seen;
  private final Setup setup;
  private final Method method;
  private final LateTime late;

  /** The planet's radius in the middle of the late stretch, where the scales are taken. */
  private final double r;

  private final HorseshoeScales scales;

  private Diagnosis(Observations seen, Method method, LateTime late) {
    this.seen = seen;
    this.method = method;
    this.late = late;
    setup = seen.setup();
    r = seen.radius().at(method.lateMiddle());
    scales = seen.scalesAt(method.lateMiddle());
  }

  static List<Caveat> of(Observations seen, Method method, LateTime late) {
    if (seen.setup().planet().massRatioAt(method.lateMiddle()) == 0) {
      return List.of(
          Caveat.of(Cause.HELD, UNDEFINED, "The planet has no mass, so it traps no gas."));
    }
    Diagnosis diagnosis = new Diagnosis(seen, method, late);
    diagnosis.checkDisc();
    diagnosis.checkPlanet();
    diagnosis.checkGrid();
    diagnosis.found.addAll(TheoryLimits.of(seen, method));
    diagnosis.found.addAll(RecordFaults.of(seen, method, late.sampleCount()));
    if (diagnosis.found.stream().noneMatch(caveat -> caveat.effect() == UNDEFINED)) {
      diagnosis.checkMemory();
    }
    return diagnosis.found.stream().sorted(Comparator.comparing(Caveat::effect)).toList();
  }

  private void checkDisc() {
    double slope = setup.disc().sigmaSlope();
    double gradient = Math.abs(1.5 - slope);
    if (gradient < SHALLOW_GRADIENT) {
      add(
          Cause.FLAT_VORTENSITY,
          gradient < Inversion.FLAT ? UNDEFINED : DOUBTFUL,
          "The density slope, %s, is at or near 3/2. The vortensity is then nearly the same at"
              + " every radius, and cannot tell where the trapped gas came from.",
          slope);
    }
    if (Double.isInfinite(scales.viscousTime())) {
      add(
          Cause.INVISCID,
          DOUBTFUL,
          "The disc has no viscosity, so tau_vis is infinite and only the scheme's own diffusion"
              + " limits the memory.");
    } else if (scales.viscousTime() <= scales.librationTime() / 2) {
      add(
          Cause.TOO_VISCOUS,
          DOUBTFUL,
          "Viscosity renews the trapped gas within half a libration (tau_vis = %.3g orbits,"
              + " tau_lib = %.3g), so there is next to no memory to measure.",
          scales.viscousTime() / Units.ORBIT,
          scales.librationTime() / Units.ORBIT);
    }
  }

  private void checkPlanet() {
    double moved =
        Math.abs(seen.radius().at(method.lateTo()) - seen.radius().at(method.lateFrom()));
    if (!setup.planet().migrates()) {
      add(
          Cause.HELD,
          UNDEFINED,
          "The planet is held, so its trapped gas has come from nowhere else.");
    } else if (moved < scales.halfWidth() / 2) {
      add(
          Cause.HARDLY_MOVES,
          DOUBTFUL,
          "The planet hardly moves: by %.2g of the horseshoe's half-width in the late stretch."
              + " The memory time divides by that motion.",
          moved / scales.halfWidth());
    }
  }

  private void checkGrid() {
    double cells = seen.cellsAt(method.lateMiddle());
    String finer = setup.grid().follows() ? "grid.horseshoe_cells" : "grid.nr";
    if (HorseshoeScales.areTooFew(cells)) {
      add(
          Cause.FEW_CELLS,
          DOUBTFUL,
          "Only %.1f cells span the horseshoe region, where it takes %d, so the grid's own"
              + " diffusion shortens the memory. Raise %s.",
          cells,
          HorseshoeScales.FEWEST_CELLS,
          finer);
    }
    double gridShare = GridDiffusion.overViscosity(seen, method.lateMiddle());
    if (gridShare > 1 && Double.isFinite(gridShare)) {
      add(
          Cause.GRID_DIFFUSION,
          DOUBTFUL,
          "The grid diffuses the trapped gas about %.1f times as fast as the viscosity does, so the"
              + " memory is more the grid's than the disc's. Raise %s.",
          gridShare,
          finer);
    }
    if (!seen.isClearAt(method.lateTo()) || !seen.isClearAt(method.lateFrom())) {
      add(
          Cause.NEAR_DAMPING_ZONE,
          DOUBTFUL,
          "The planet, near r = %.3f, has its horseshoe region within two scale heights of a"
              + " damping zone or a wall, which alters the gas and the torque.",
          r);
    } else if (!seen.isClearAt(seen.radius().end())) {
      add(
          Cause.NEAR_DAMPING_ZONE,
          NOTE,
          "After %.0f orbits the planet is near a damping zone or a wall. That part is left out"
              + " of the late-time value and of the models' errors.",
          method.lateTo());
    }
  }

  private void checkMemory() {
    double memory = late.mean(MemorySample::memoryTime);
    if (!late.estimate(MemorySample::memoryTime).isSignal()) {
      add(
          Cause.NO_MEMORY_SIGNAL,
          Double.isNaN(memory) ? UNDEFINED : DOUBTFUL,
          "The memory time is not above zero by twice its error: the trapped gas does not clearly"
              + " have the vortensity of any radius that the planet has passed.");
      return;
    }
    double share = late.rememberedShare();
    // The factor is what a settled run keeps constant as the planet moves.
    boolean hasFactor = Double.isFinite(late.mean(MemorySample::memoryFactor));
    ToDoubleFunction<MemorySample> settling =
        hasFactor ? MemorySample::memoryFactor : MemorySample::memoryTime;
    double trend = late.trend(settling);
    if (share > GROWING_SHARE && late.rise(settling) > LARGEST_TREND) {
      trend = late.rise(settling);
    }
    if (share > REMEMBERED_SHARE) {
      add(
          Cause.START_REMEMBERED,
          LOWER_BOUND,
          "The planet has not yet forgotten its start: its memory reaches %.0f %% of the way back."
              + " The value is a lower bound; run for longer.",
          100 * share);
    } else if (trend > LARGEST_TREND) {
      add(
          Cause.STILL_CHANGING,
          LOWER_BOUND,
          "The memory still grows, by %.0f %% over the late stretch. The value is a lower bound;"
              + " run for longer.",
          100 * trend);
    } else if (trend < -LARGEST_TREND) {
      boolean covered = -trend * memory < late.estimate(MemorySample::memoryTime).errorOnItsGrid();
      add(
          Cause.STILL_CHANGING,
          covered ? NOTE : DOUBTFUL,
          "The memory falls by %.0f %% over the late stretch, which is %s than its error on this"
              + " grid.",
          -100 * trend,
          covered ? "less" : "more");
    }
  }

  @SuppressWarnings("AnnotateFormatMethod") // Its annotation needs a library that we do not ship.
  private void add(Cause cause, Effect effect, String format, Object... values) {
    found.add(Caveat.of(cause, effect, format, values));
  }
}
