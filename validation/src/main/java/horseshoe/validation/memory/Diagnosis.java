package horseshoe.validation.memory;

import static horseshoe.validation.memory.Caveat.Effect.DOUBTFUL;
import static horseshoe.validation.memory.Caveat.Effect.LOWER_BOUND;
import static horseshoe.validation.memory.Caveat.Effect.NOTE;
import static horseshoe.validation.memory.Caveat.Effect.UNDEFINED;

import horseshoe.core.HorseshoeScales;
import horseshoe.core.Mesh;
import horseshoe.core.PlanetSample;
import horseshoe.core.Setup;
import horseshoe.core.Units;
import horseshoe.validation.memory.Caveat.Cause;
import horseshoe.validation.memory.Caveat.Effect;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Finds the reasons why a late-time value may mean little. docs/measuring.md lists the limits. */
final class Diagnosis {
  private static final double SHALLOW_GRADIENT = 0.25;
  private static final double REMEMBERED_SHARE = 0.6;
  private static final double LARGEST_TREND = 0.1;
  private static final double FEWEST_CELLS = 7;
  private static final double FEWEST_LIBRATIONS = 4;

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
    scales = HorseshoeScales.of(setup, r);
  }

  static List<Caveat> of(Observations seen, Method method, LateTime late) {
    Diagnosis diagnosis = new Diagnosis(seen, method, late);
    diagnosis.checkDisc();
    diagnosis.checkPlanet();
    diagnosis.checkGrid();
    diagnosis.checkRecord();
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
    if (!setup.planet().migrates() || setup.planet().massRatio() == 0) {
      add(
          Cause.HELD,
          UNDEFINED,
          "The planet is held or has no mass, so its trapped gas has come from nowhere else.");
    } else if (moved < scales.halfWidth() / 2) {
      add(
          Cause.HARDLY_MOVES,
          DOUBTFUL,
          "The planet hardly moves: by %.2g of the horseshoe's half-width in the late stretch."
              + " The memory time divides by that motion.",
          moved / scales.halfWidth());
    }
    double thermalMasses = setup.planet().massRatio() / setup.disc().thermalMassAt(r);
    if (thermalMasses > 1) {
      add(
          Cause.MASSIVE_PLANET,
          DOUBTFUL,
          "The planet has %.1f thermal masses. Its shocks make vortensity of their own, and the"
              + " formula for the horseshoe's width fails.",
          thermalMasses);
    }
    double eccentricity =
        TimeFunction.of(seen.planet(), PlanetSample::orbits, PlanetSample::e)
            .mean(method.lateFrom(), method.lateTo());
    if (eccentricity * r > scales.halfWidth() / 2) {
      add(
          Cause.ECCENTRIC_ORBIT,
          DOUBTFUL,
          "With an eccentricity of %.2g the planet swings across much of its horseshoe region, so"
              + " the windows do not hold the gas that they should.",
          eccentricity);
    }
    if (setup.planets().stream().skip(1).anyMatch(other -> other.massRatio() > 0)) {
      add(
          Cause.SEVERAL_PLANETS,
          DOUBTFUL,
          "Other planets pull on the first and stir its gas, and the 1D model knows nothing of them.");
    }
  }

  private void checkGrid() {
    Mesh mesh = setup.grid().follows() ? setup.mesh().atScale(r) : setup.mesh();
    double cells = 2 * scales.halfWidth() / mesh.width(mesh.ringAt(r));
    if (cells < FEWEST_CELLS) {
      add(
          Cause.FEW_CELLS,
          DOUBTFUL,
          "Only %.1f cells span the horseshoe region, against about 10 in the paper, so the"
              + " scheme's own diffusion may shorten the memory. Raise grid.nr and grid.nphi.",
          cells);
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

  private void checkRecord() {
    double librations = method.lateTo() * Units.ORBIT / scales.librationTime();
    if (librations < FEWEST_LIBRATIONS) {
      add(
          Cause.SHORT_RUN,
          DOUBTFUL,
          "The run is too short: it covers %.2g libration times, and the horseshoe flow takes"
              + " about %.0f (%.0f orbits) to settle.",
          librations,
          FEWEST_LIBRATIONS,
          FEWEST_LIBRATIONS * scales.librationTime() / Units.ORBIT);
    }
    if (method.outward() && !seen.hasProfiles()) {
      add(
          Cause.NO_PROFILE,
          UNDEFINED,
          "The planet moves outward, and the mirrored windows need the vortensity profile, which"
              + " this folder lacks.");
      return;
    }
    if (late.sampleCount() < SlowModes.ENOUGH_SAMPLES) {
      add(
          Cause.FEW_SAMPLES,
          late.sampleCount() == 0 ? UNDEFINED : DOUBTFUL,
          "The late stretch holds %d of the %d vortensity samples that an error bar needs. Run for"
              + " longer, or save more snapshots.",
          late.sampleCount(),
          SlowModes.ENOUGH_SAMPLES);
    }
    if (!seen.hasProfiles()) {
      add(
          Cause.NO_PROFILE,
          NOTE,
          "The folder lacks the vortensity profile, so the error bar leaves out the choice of"
              + " windows.");
    }
  }

  private void checkMemory() {
    double memory = late.mean(MemorySample::memoryTime);
    if (!(memory > 0)) {
      add(
          Cause.NO_MEMORY_SIGNAL,
          Double.isNaN(memory) ? UNDEFINED : DOUBTFUL,
          "The trapped gas does not have the vortensity of any radius that the planet has passed.");
      return;
    }
    double remembered = late.mean(s -> s.rate() * s.memoryTime() * Units.ORBIT);
    double share = remembered / late.mean(s -> s.radius() - setup.planet().radius());
    // The factor is what a settled run keeps constant as the planet moves.
    boolean hasFactor = Double.isFinite(late.mean(MemorySample::memoryFactor));
    double trend = late.trend(hasFactor ? MemorySample::memoryFactor : MemorySample::memoryTime);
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
      boolean covered = -trend * memory < late.estimate(MemorySample::memoryTime).error();
      add(
          Cause.STILL_CHANGING,
          covered ? NOTE : DOUBTFUL,
          "The memory falls by %.0f %% over the late stretch, which is %s than its error bar.",
          -100 * trend,
          covered ? "less" : "more");
    }
  }

  @SuppressWarnings("AnnotateFormatMethod") // Its annotation needs a library that we do not ship.
  private void add(Cause cause, Effect effect, String format, Object... values) {
    found.add(new Caveat(cause, effect, String.format(Locale.ROOT, format, values)));
  }
}
