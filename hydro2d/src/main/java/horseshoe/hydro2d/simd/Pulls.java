package horseshoe.hydro2d.simd;

import static horseshoe.hydro2d.layout.Rings.AREA;
import static horseshoe.hydro2d.layout.Rings.CENTRE;
import static horseshoe.hydro2d.layout.Rings.PER_CENTRE;
import static horseshoe.hydro2d.layout.Rings.at;
import static horseshoe.hydro2d.simd.Lanes.FIRST;
import static horseshoe.hydro2d.simd.Vectors.WIDE;
import static horseshoe.hydro2d.simd.Vectors.load;
import static horseshoe.hydro2d.simd.Vectors.splat;
import static horseshoe.hydro2d.simd.Vectors.store;

import horseshoe.hydro2d.layout.Step;
import horseshoe.hydro2d.layout.Survey;
import horseshoe.hydro2d.scheme.Potential;
import jdk.incubator.vector.DoubleVector;

/** A ring's pull on the star and on each planet, and the planets' potential in it. */
final class Pulls {
  private final Geometry geometry;
  private final double[] rings;
  private final double[] step;
  private final double[] sums = Lanes.newSums();

  /** The Σ of all fluids together, if there are several. */
  private final double[] total;

  /** Takes a potential that is not wanted. */
  private final double[] unused;

  Pulls(Geometry geometry) {
    this.geometry = geometry;
    rings = geometry.tables.ringsAfter;
    step = geometry.step;
    total = geometry.lanes.newRow();
    unused = geometry.lanes.newRow();
  }

  /** Writes the potential of a ghost ring, which pulls on nothing. */
  void findPotential(int j, Ring ring) {
    for (int planet = 0; planet < geometry.planets; planet++) {
      pullLoop(j, ring.fields[0], 0, planet, Step.SOFTENING_SQUARED, ring.potential);
    }
    geometry.lanes.wrap(ring.potential, 1);
  }

  /** Writes ring j's potential, and its share of each pull into a {@link Survey} of it alone. */
  void survey(int j, Ring ring, double[] survey) {
    double[] sigma = sigmaOf(ring);
    double area = at(rings, j, AREA);
    double background = step[Step.MEAN_SUBTRACTED] * geometry.lanes.mean(sigma, sums);
    for (int planet = 0; planet < geometry.planets; planet++) {
      int body = Step.after(planet);
      pullLoop(j, sigma, background, planet, Step.SOFTENING_SQUARED, ring.potential);
      if (step[body + Step.PULL_SOFTENING_SQUARED] != step[body + Step.SOFTENING_SQUARED]) {
        pullLoop(j, sigma, background, planet, Step.PULL_SOFTENING_SQUARED, unused);
      }
      survey[Survey.planet(planet)] = area * Lanes.total(sums, 0);
      survey[Survey.planet(planet) + 1] = area * Lanes.total(sums, 1);
      exclude(j, sigma, background, planet, survey);
    }
    if (geometry.planets == 0) {
      starLoop(sigma, background);
    }
    double strength = area * at(rings, j, PER_CENTRE) * at(rings, j, PER_CENTRE);
    survey[Survey.STAR] = strength * Lanes.total(sums, 2);
    survey[Survey.STAR + 1] = strength * Lanes.total(sums, 3);
    geometry.lanes.wrap(ring.potential, 1);
  }

  private double[] sigmaOf(Ring ring) {
    double[] sigma = ring.fields[0];
    for (int dust = 1; dust < geometry.fluids.size(); dust++) {
      double[] more = ring.fields[geometry.fluids.get(dust).sigma()];
      for (int k = FIRST; k < geometry.lanes.end; k++) {
        total[k] = sigma[k] + more[k];
      }
      sigma = total;
    }
    return sigma;
  }

  /** Takes back the pull of the few cells that a planet does not feel. */
  private void exclude(int j, double[] sigma, double background, int planet, double[] survey) {
    int body = Step.after(planet);
    double r = at(rings, j, CENTRE);
    double radius = step[body + Step.EXCLUDED_RADIUS];
    if (radius == 0
        || Math.abs(r - Math.hypot(step[body + Step.X], step[body + Step.Y])) >= radius) {
      return;
    }
    for (int k = FIRST; k < geometry.lanes.end; k++) {
      double dx = r * geometry.cos[k] - step[body + Step.X];
      double dy = r * geometry.sin[k] - step[body + Step.Y];
      double squared = Potential.squared(dx, dy);
      double unfelt = geometry.lanes.counted[k] * (1 - Potential.felt(squared, radius));
      if (unfelt > 0) {
        double mass = unfelt * (sigma[k] - background) * at(rings, j, AREA);
        double strength = Potential.pull(mass, squared, step[body + Step.PULL_SOFTENING_SQUARED]);
        survey[Survey.planet(planet)] -= strength * dx;
        survey[Survey.planet(planet) + 1] -= strength * dy;
      }
    }
  }

  /**
   * The loop waits on its root and its division, so the star's pull comes free with a planet's. The
   * first planet replaces the potential, and the others add to it.
   */
  private void pullLoop(
      int j, double[] sigma, double background, int planet, int softened, double[] potential) {
    int body = Step.after(planet);
    double[] cosines = geometry.cos;
    double[] sines = geometry.sin;
    double[] counted = geometry.lanes.counted;
    DoubleVector radius = splat(at(rings, j, CENTRE));
    DoubleVector mean = splat(background);
    DoubleVector minusX = splat(-step[body + Step.X]);
    DoubleVector minusY = splat(-step[body + Step.Y]);
    DoubleVector minusMass = splat(-step[body + Step.MASS]);
    DoubleVector softening = splat(step[body + softened]);
    DoubleVector kept = splat(Math.min(planet, 1));
    DoubleVector planetX = splat(0);
    DoubleVector planetY = planetX;
    DoubleVector starX = planetX;
    DoubleVector starY = planetX;
    for (int k = FIRST, end = geometry.lanes.end; k < end; k += WIDE) {
      DoubleVector cos = load(cosines, k);
      DoubleVector sin = load(sines, k);
      DoubleVector dx = cos.fma(radius, minusX);
      DoubleVector dy = sin.fma(radius, minusY);
      DoubleVector nearness = splat(1).div(dx.fma(dx, dy.fma(dy, softening)).sqrt());
      DoubleVector excess = load(sigma, k).sub(mean).mul(load(counted, k));
      DoubleVector strength = excess.mul(nearness).mul(nearness.mul(nearness));
      store(potential, k, nearness.fma(minusMass, load(potential, k).mul(kept)));
      planetX = strength.fma(dx, planetX);
      planetY = strength.fma(dy, planetY);
      starX = excess.fma(cos, starX);
      starY = excess.fma(sin, starY);
    }
    store(sums, 0, planetX);
    store(sums, WIDE, planetY);
    store(sums, 2 * WIDE, starX);
    store(sums, 3 * WIDE, starY);
  }

  private void starLoop(double[] sigma, double background) {
    DoubleVector starX = splat(0);
    DoubleVector starY = starX;
    for (int k = FIRST; k < geometry.lanes.end; k += WIDE) {
      DoubleVector excess =
          load(sigma, k).sub(splat(background)).mul(load(geometry.lanes.counted, k));
      starX = excess.fma(load(geometry.cos, k), starX);
      starY = excess.fma(load(geometry.sin, k), starY);
    }
    store(sums, 2 * WIDE, starX);
    store(sums, 3 * WIDE, starY);
  }
}
