package horseshoe.hydro2d.simd;

import static horseshoe.hydro2d.scheme.Rings.AREA;
import static horseshoe.hydro2d.scheme.Rings.CENTRE;
import static horseshoe.hydro2d.scheme.Rings.INITIAL_SIGMA;
import static horseshoe.hydro2d.scheme.Rings.INITIAL_VPHI;
import static horseshoe.hydro2d.scheme.Rings.at;
import static horseshoe.hydro2d.simd.Lanes.FIRST;
import static horseshoe.hydro2d.simd.Vectors.WIDE;
import static horseshoe.hydro2d.simd.Vectors.load;
import static horseshoe.hydro2d.simd.Vectors.splat;
import static horseshoe.hydro2d.simd.Vectors.store;

import horseshoe.hydro2d.reference.Damping;
import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

/**
 * Moves a ring by its whole cells, turns its momenta back into velocities, and damps it, all in one
 * pass.
 *
 * <p>The move takes each cell from some lanes and some vectors further on. A load that is off by
 * that many lanes brings the lanes that stay within the vector, and a second brings those that wrap
 * round the ring. The cells that cross into the next sector are one lane further still, so a row is
 * done in two pieces.
 */
final class Recovery {
  private static final double[] LANE_NUMBERS = new double[WIDE];

  static {
    Arrays.setAll(LANE_NUMBERS, lane -> lane);
  }

  private final Lanes lanes;
  private final double[] rings;
  private final Conserved gas;

  /** The mass and the outer momentum of the ring before, moved but not damped. */
  private final double[] innerMass;

  private final double[] innerMomentum;

  Recovery(Geometry geometry, Conserved gas) {
    lanes = geometry.lanes;
    rings = geometry.rings;
    this.gas = gas;
    innerMass = lanes.newRow();
    innerMomentum = lanes.newRow();
  }

  /** Writes ring j, each cell from the one {@code source} columns further on. */
  void recover(int j, double[] step, int source, Ring ring) {
    int depth = Math.max(1, lanes.repeats());
    lanes.wrap(gas.mass, depth);
    for (double[] momentum : gas.momenta) {
      lanes.wrap(momentum, depth);
    }
    double share = Damping.share(rings, step, j);
    int sectors = source / lanes.sector;
    int vectors = source % lanes.sector;
    int crossing = lanes.end - vectors * WIDE;
    recoverLoop(j, share, ring, FIRST, crossing, sectors, vectors);
    recoverLoop(j, share, ring, crossing, lanes.end, sectors + 1, vectors - lanes.sector);
    lanes.wrap(ring.sigma, 1);
    lanes.wrap(ring.u, 1);
    lanes.wrap(ring.v, 1);
  }

  private void recoverLoop(
      int j, double share, Ring ring, int from, int to, int sectors, int vectors) {
    int near = vectors * WIDE + sectors;
    int far = near + (lanes.repeats() - 1) * WIDE;
    VectorMask<Double> stays = load(LANE_NUMBERS, 0).lt(splat(WIDE - sectors));
    DoubleVector keep = splat(1 - share);
    DoubleVector perMass = splat((1 - share) / at(rings, j, AREA));
    DoubleVector perSpin = splat((1 - share) / at(rings, j, CENTRE));
    DoubleVector sigmaTarget = splat(share * at(rings, j, INITIAL_SIGMA));
    DoubleVector vTarget = splat(share * at(rings, j, INITIAL_VPHI));
    double[] masses = gas.mass;
    double[] inner = gas.momenta[Conserved.INNER];
    double[] outer = gas.momenta[Conserved.OUTER];
    double[] lower = gas.momenta[Conserved.LOWER];
    double[] upper = gas.momenta[Conserved.UPPER];
    double[] massBefore = innerMass;
    double[] momentumBefore = innerMomentum;
    double[] sigma = ring.sigma;
    double[] u = ring.u;
    double[] v = ring.v;
    DoubleVector massBehind =
        load(masses, from + far - WIDE).blend(load(masses, from + near - WIDE), stays);
    for (int k = from; k < to; k += WIDE) {
      DoubleVector mass = load(masses, k + far).blend(load(masses, k + near), stays);
      DoubleVector spin =
          load(lower, k + far)
              .add(load(upper, k + far - WIDE))
              .blend(load(lower, k + near).add(load(upper, k + near - WIDE)), stays);
      DoubleVector momentum =
          load(inner, k + far).blend(load(inner, k + near), stays).add(load(momentumBefore, k));
      DoubleVector outwards = load(outer, k + far).blend(load(outer, k + near), stays);
      DoubleVector speed = momentum.div(mass.add(load(massBefore, k)));
      store(massBefore, k, mass);
      store(momentumBefore, k, outwards);
      store(sigma, k, mass.fma(perMass, sigmaTarget));
      store(u, k, speed.mul(keep));
      store(v, k, spin.div(mass.add(massBehind)).fma(perSpin, vTarget));
      massBehind = mass;
    }
  }
}
