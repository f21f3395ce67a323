package horseshoe.validation.memory;

import horseshoe.core.BadInputException;
import horseshoe.core.HorseshoeScales;
import horseshoe.core.Planet;
import horseshoe.core.PlanetSample;
import horseshoe.core.RunPlan;
import horseshoe.core.RunRecord;
import horseshoe.core.Setup;
import horseshoe.core.Snapshot;
import horseshoe.core.VortensitySample;
import horseshoe.validation.AzimuthWindow;
import horseshoe.validation.Vortensity;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The series of a run that a measurement rests on.
 *
 * @param radius the first planet's semi-major axis, which is free of its epicycle
 * @param storedRatio I_lib/I_cross in the standard windows
 * @param notes what was missing or damaged
 */
public record Observations(
    RunRecord run,
    TimeFunction radius,
    List<VortensitySample> vortensity,
    TimeFunction storedRatio,
    List<String> notes) {

  /** Gathers the series. A run that kept no vortensity is measured from its snapshots. */
  static Observations of(RunRecord run) {
    if (run.setup().planets().isEmpty()) {
      throw new BadInputException(
          run.name() + ": the run has no planet, so there is no horseshoe region to measure");
    }
    List<String> notes = new ArrayList<>(run.notes());
    List<VortensitySample> vortensity =
        run.vortensity().isEmpty() ? fromSnapshots(run, notes) : run.vortensity();
    TimeFunction ratio = ratioOf(vortensity, VortensitySample::trapped, VortensitySample::crossing);
    int usable = ratio.size();
    if (usable < 2) {
      throw new BadInputException(
          run.name()
              + ": nothing to measure: it takes two rows of vortensity.csv or two snapshots, and"
              + " there "
              + (usable == 0 ? "are none" : "is one so far")
              + (notes.isEmpty() ? "" : " (" + String.join("; ", notes) + ")"));
    }
    TimeFunction radius = TimeFunction.of(planet(run), PlanetSample::orbits, PlanetSample::a);
    TimeFunction sampled =
        TimeFunction.of(vortensity, VortensitySample::orbits, VortensitySample::planetRadius);
    if (radius.size() < 2 || radius.end() < sampled.end() - radius.spacing() - sampled.spacing()) {
      notes.add(
          run.name()
              + ": the planet's own samples are missing or end early, so its radius is taken from the"
              + " vortensity samples");
      radius = sampled;
    }
    return new Observations(run, radius, vortensity, ratio, List.copyOf(notes));
  }

  /** The setup of the run. */
  public Setup setup() {
    return run.setup();
  }

  /** The samples of the first planet. */
  public List<PlanetSample> planet() {
    return planet(run);
  }

  /** The time that the vortensity samples cover. */
  public Stretch span() {
    return new Stretch(storedRatio.start(), storedRatio.end());
  }

  /** Whether the samples reach the end that the setup asks for, to within their spacing. */
  public boolean isFinished() {
    RunPlan plan = setup().run();
    double soon = radius.end() + radius.spacing();
    double perOrbit = radius.smoothedSlope(radius.end(), Method.standardSmoothing(span()));
    return soon >= plan.orbits()
        || radius.at(soon) + Math.min(perOrbit, 0) * radius.spacing() <= plan.stopRadius();
  }

  /** The scales of the horseshoe region at a time, with the planet's radius and mass then. */
  public HorseshoeScales scalesAt(double orbits) {
    Planet planet = setup().planet();
    double r = radius.at(orbits);
    double h = setup().disc().aspectRatioAt(r);
    return HorseshoeScales.of(
        planet.massRatioAt(orbits),
        r,
        h,
        setup().disc().viscosityAt(r),
        planet.smoothingInHeights(h));
  }

  /** The rings across 2 x_s at a time. */
  public double cellsAt(double orbits) {
    double r = radius.at(orbits);
    double grown = scalesAt(orbits).halfWidth() / HorseshoeScales.of(setup(), r).halfWidth();
    return grown * HorseshoeScales.cellsAcross(setup(), r);
  }

  /** Whether the profiles, from which other windows are measured, reach to about the end. */
  public boolean hasProfiles() {
    return vortensity.subList(9 * (vortensity.size() - 1) / 10, vortensity.size()).stream()
        .anyMatch(sample -> !sample.profile().isEmpty());
  }

  /** The last time at which the planet was clear of the damping zones, or NaN if it never was. */
  double lastClearTime() {
    double[] times = radius.times(radius.start(), radius.end());
    for (int i = times.length - 1; i >= 0; i--) {
      if (isClearAt(times[i])) {
        return times[i];
      }
    }
    return Double.NaN;
  }

  /** Most of the Lindblad torque arises within two scale heights of the horseshoe region. */
  boolean isClearAt(double orbits) {
    double r = radius.at(orbits);
    double reach = scalesAt(orbits).halfWidth() + 2 * r * setup().disc().aspectRatioAt(r);
    double unit = setup().grid().follows() ? r : 1;
    return r - reach > unit * setup().damping().inner()
        && r + reach < unit * setup().damping().outer();
  }

  /** The mean of each sample's profile in a window, with bins weighted by their overlap with it. */
  static ToDoubleFunction<VortensitySample> inWindow(AzimuthWindow window) {
    List<Double> edges = VortensitySample.PROFILE_EDGES;
    double[] weights = new double[edges.size() - 1];
    for (int bin = 0; bin < weights.length; bin++) {
      weights[bin] = window.shareIn(edges.get(bin), edges.get(bin + 1));
    }
    return sample -> {
      if (sample.profile().isEmpty()) {
        return Double.NaN;
      }
      double mean = 0;
      for (int bin = 0; bin < weights.length; bin++) {
        mean += weights[bin] * sample.profile().get(bin);
      }
      return mean;
    };
  }

  /** R = I_lib/I_cross against time. */
  static TimeFunction ratioOf(
      List<VortensitySample> samples,
      ToDoubleFunction<VortensitySample> trapped,
      ToDoubleFunction<VortensitySample> crossing) {
    return TimeFunction.of(
        samples,
        VortensitySample::orbits,
        s -> trapped.applyAsDouble(s) / crossing.applyAsDouble(s));
  }

  private static List<PlanetSample> planet(RunRecord run) {
    return run.planets().isEmpty() ? List.of() : run.planets().getFirst();
  }

  private static List<VortensitySample> fromSnapshots(RunRecord run, List<String> notes) {
    List<VortensitySample> samples = new ArrayList<>();
    for (RunRecord.StoredSnapshot stored : run.snapshots()) {
      try {
        Snapshot snapshot = stored.reader().get();
        samples.add(
            Vortensity.sample(
                run.setup(), snapshot.orbits(), snapshot.fields(), snapshot.planets().getFirst()));
      } catch (BadInputException damaged) {
        notes.add("A snapshot was left out: " + damaged.getMessage());
      }
    }
    return samples;
  }
}
