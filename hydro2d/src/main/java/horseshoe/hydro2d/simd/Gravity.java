package horseshoe.hydro2d.simd;

import static horseshoe.hydro2d.scheme.Rings.AREA;
import static horseshoe.hydro2d.scheme.Rings.CENTRE;
import static horseshoe.hydro2d.scheme.Rings.at;
import static horseshoe.hydro2d.simd.Lanes.FIRST;
import static horseshoe.hydro2d.simd.Vectors.WIDE;
import static horseshoe.hydro2d.simd.Vectors.load;
import static horseshoe.hydro2d.simd.Vectors.splat;
import static horseshoe.hydro2d.simd.Vectors.store;

import horseshoe.hydro2d.scheme.Step;
import horseshoe.hydro2d.scheme.Survey;
import jdk.incubator.vector.DoubleVector;

/** A ring's pull on the star and on each planet, and the planets' potential in it. */
final class Gravity {
  private final Geometry geometry;
  private final double[] sums = Lanes.newSums();

  Gravity(Geometry geometry) {
    this.geometry = geometry;
  }

  /** Writes ring j's share of each pull into a {@link Survey} of that ring alone. */
  void survey(int j, Ring ring, double meanSigma, double[] step, double[] survey) {
    double r = at(geometry.rings, j, CENTRE);
    double area = at(geometry.rings, j, AREA);
    double background = step[Step.MEAN_SUBTRACTED] * meanSigma;
    for (int planet = 0; planet < geometry.planets; planet++) {
      pullLoop(
          ring.sigma, ring.potential, planet == 0 ? 0 : 1, r, background, step, Step.after(planet));
      survey[Survey.planet(planet)] = area * Lanes.total(sums, 0);
      survey[Survey.planet(planet) + 1] = area * Lanes.total(sums, 1);
    }
    if (geometry.planets == 0) {
      starLoop(ring.sigma, background);
    }
    survey[Survey.STAR] = area / (r * r) * Lanes.total(sums, 2);
    survey[Survey.STAR + 1] = area / (r * r) * Lanes.total(sums, 3);
    geometry.lanes.wrap(ring.potential, 1);
  }

  /**
   * The loop waits on its root and its division, so the star's pull comes free with a planet's.
   *
   * @param earlier 1 to add to the potential of the planets before, and 0 to replace it
   */
  private void pullLoop(
      double[] sigma,
      double[] potential,
      double earlier,
      double r,
      double background,
      double[] step,
      int body) {
    double[] cosines = geometry.cos;
    double[] sines = geometry.sin;
    double[] counted = geometry.lanes.counted;
    DoubleVector radius = splat(r);
    DoubleVector mean = splat(background);
    DoubleVector minusX = splat(-step[body + Step.X]);
    DoubleVector minusY = splat(-step[body + Step.Y]);
    DoubleVector minusMass = splat(-step[body + Step.MASS]);
    DoubleVector softening = splat(step[body + Step.SOFTENING_SQUARED]);
    DoubleVector kept = splat(earlier);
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
