package horseshoe.hydro2d.simd;

import static horseshoe.hydro2d.layout.Rings.PER_AREA;
import static horseshoe.hydro2d.layout.Rings.PER_CENTRE;
import static horseshoe.hydro2d.layout.Rings.at;
import static horseshoe.hydro2d.simd.Lanes.FIRST;
import static horseshoe.hydro2d.simd.Vectors.WIDE;
import static horseshoe.hydro2d.simd.Vectors.load;
import static horseshoe.hydro2d.simd.Vectors.splat;
import static horseshoe.hydro2d.simd.Vectors.store;

import horseshoe.core.Field;
import horseshoe.hydro2d.layout.FluidSlots;
import horseshoe.hydro2d.layout.Profiles;
import horseshoe.hydro2d.layout.Tables;
import horseshoe.hydro2d.scheme.Reconstruction;
import horseshoe.hydro2d.scheme.Relaxation;
import horseshoe.hydro2d.scheme.Travel;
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
final class Recovery implements Pass {
  private final Geometry geometry;
  private final Lanes lanes;
  private final Conserved gas;
  private final FluidSlots fluid;
  private final Outlet outlet;

  /** The mass and the outer momentum of the last ring, moved but not damped. */
  private final double[] movedMass;

  private final double[] movedMomentum;

  Recovery(Geometry geometry, Conserved gas, Outlet outlet) {
    this.geometry = geometry;
    this.gas = gas;
    this.outlet = outlet;
    lanes = geometry.lanes;
    fluid = gas.fluid;
    movedMass = lanes.newRow();
    movedMomentum = lanes.newRow();
  }

  @Override
  public void run(int j) {
    int depth = Math.max(1, lanes.repeats());
    lanes.wrap(gas.mass, depth);
    for (double[] row : gas.carried) {
      lanes.wrap(row, depth);
    }
    int source = Travel.source(Travel.whole(gas.travel), lanes.cells);
    int sectors = source / lanes.sector;
    int vectors = source % lanes.sector;
    int crossing = lanes.end - vectors * WIDE;
    double[][] fields = outlet.ring(j).fields;
    recover(j, fields, FIRST, crossing, sectors, vectors);
    recover(j, fields, crossing, lanes.end, sectors + 1, vectors - lanes.sector);
    for (int slot = fluid.sigma(); slot < fluid.end(); slot++) {
      lanes.wrap(fields[slot], 1);
    }
  }

  private void recover(int j, double[][] fields, int from, int to, int sectors, int vectors) {
    int near = vectors * WIDE + sectors;
    if (from < to) {
      recoverLoop(j, fields, from, to, near, sectors);
    }
    for (int slot = fluid.firstRider(); slot < fluid.end(); slot++) {
      if (geometry.fields.get(slot).kind() == Field.Kind.AMOUNT) {
        amountLoop(j, slot, fields[slot], from, to, near, sectors);
      } else {
        fractionLoop(j, slot, fields[slot], from, to, near, sectors);
      }
    }
  }

  private double dampedShare(int slot, int j) {
    Tables tables = geometry.tables;
    return Relaxation.dampedShare(tables.profilesAfter, tables.slots, slot, j, geometry.dt());
  }

  private double target(int slot, int j) {
    Tables tables = geometry.tables;
    return Profiles.at(tables.profilesAfter, tables.slots, slot, j, Profiles.TARGET);
  }

  private void recoverLoop(int j, double[][] fields, int from, int to, int near, int sectors) {
    double[] rings = geometry.tables.ringsAfter;
    int far = near + (lanes.repeats() - 1) * WIDE;
    double share = dampedShare(fluid.sigma(), j);
    VectorMask<Double> stays = load(Lanes.NUMBERS, 0).lt(splat(WIDE - sectors));
    DoubleVector keep = splat(1 - share);
    DoubleVector perMass = splat((1 - share) * at(rings, j, PER_AREA));
    DoubleVector perSpin = splat((1 - share) * at(rings, j, PER_CENTRE));
    DoubleVector sigmaTarget = splat(share * target(fluid.sigma(), j));
    DoubleVector uTarget = splat(share * target(fluid.u(), j));
    DoubleVector vTarget = splat(share * target(fluid.v(), j));
    double[] masses = gas.mass;
    double[] inner = gas.carried[Conserved.INNER];
    double[] outer = gas.carried[Conserved.OUTER];
    double[] lower = gas.carried[Conserved.LOWER];
    double[] upper = gas.carried[Conserved.UPPER];
    double[] massBefore = movedMass;
    double[] momentumBefore = movedMomentum;
    double[] sigma = fields[fluid.sigma()];
    double[] u = fields[fluid.u()];
    double[] v = fields[fluid.v()];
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
      store(u, k, speed.fma(keep, uTarget));
      store(v, k, spin.div(mass.add(massBehind)).fma(perSpin, vTarget));
      massBehind = mass;
    }
  }

  private void amountLoop(int j, int slot, double[] row, int from, int to, int near, int sectors) {
    int far = near + (lanes.repeats() - 1) * WIDE;
    double share = dampedShare(slot, j);
    VectorMask<Double> stays = load(Lanes.NUMBERS, 0).lt(splat(WIDE - sectors));
    DoubleVector perAmount = splat((1 - share) * at(geometry.tables.ringsAfter, j, PER_AREA));
    DoubleVector target = splat(share * target(slot, j));
    double[] amounts = gas.rider(slot);
    for (int k = from; k < to; k += WIDE) {
      DoubleVector amount = load(amounts, k + far).blend(load(amounts, k + near), stays);
      store(row, k, amount.fma(perAmount, target));
    }
  }

  private void fractionLoop(
      int j, int slot, double[] row, int from, int to, int near, int sectors) {
    int far = near + (lanes.repeats() - 1) * WIDE;
    double share = dampedShare(slot, j);
    VectorMask<Double> stays = load(Lanes.NUMBERS, 0).lt(splat(WIDE - sectors));
    DoubleVector keep = splat(1 - share);
    DoubleVector target = splat(share * target(slot, j));
    DoubleVector least = splat(Reconstruction.LEAST_FRACTION);
    DoubleVector one = splat(1);
    double[] amounts = gas.rider(slot);
    double[] masses = movedMass;
    for (int k = from; k < to; k += WIDE) {
      DoubleVector part =
          load(amounts, k + far).blend(load(amounts, k + near), stays).div(load(masses, k));
      store(
          row, k, part.blend(one, one.lt(part)).blend(splat(0), part.lt(least)).fma(keep, target));
    }
  }
}
