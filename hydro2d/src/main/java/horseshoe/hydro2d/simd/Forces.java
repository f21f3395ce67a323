package horseshoe.hydro2d.simd;

import static horseshoe.hydro2d.layout.Rings.CENTRE;
import static horseshoe.hydro2d.layout.Rings.INNER_WEIGHT;
import static horseshoe.hydro2d.layout.Rings.PER_ARC;
import static horseshoe.hydro2d.layout.Rings.PER_CENTRE;
import static horseshoe.hydro2d.layout.Rings.PER_CORNER;
import static horseshoe.hydro2d.layout.Rings.PER_EDGE_ARC;
import static horseshoe.hydro2d.layout.Rings.PER_GAP;
import static horseshoe.hydro2d.layout.Rings.PRESSURE;
import static horseshoe.hydro2d.layout.Rings.at;
import static horseshoe.hydro2d.simd.Lanes.FIRST;
import static horseshoe.hydro2d.simd.Vectors.SPECIES;
import static horseshoe.hydro2d.simd.Vectors.WIDE;
import static horseshoe.hydro2d.simd.Vectors.load;
import static horseshoe.hydro2d.simd.Vectors.splat;
import static horseshoe.hydro2d.simd.Vectors.store;
import static jdk.incubator.vector.DoubleVector.fromArray;

import horseshoe.hydro2d.layout.FluidSlots;
import horseshoe.hydro2d.layout.Step;
import horseshoe.hydro2d.scheme.Pressure;
import horseshoe.hydro2d.scheme.Rotation;
import horseshoe.hydro2d.scheme.Stress;
import jdk.incubator.vector.DoubleVector;

/**
 * The forces on one fluid. Everything that is the same all round a ring, the step included, is
 * multiplied out before each loop.
 */
final class Forces implements Pass {
  /** (x − |x|)² is four times the square of a compression, and zero for an expansion. */
  static final double SHOCK = Pressure.SHOCK_WIDTH * Pressure.SHOCK_WIDTH / 4;

  private final Geometry geometry;
  private final Lanes lanes;
  private final double[] rings;
  private final State state;
  private final FluidSlots fluid;

  /** 1 for the gas and 0 for a dust. */
  private final double gas;

  private final Rows sigma;
  private final Rows thermal;
  private final Rows viscous;
  private final Rows u;
  private final Rows v;
  private final Rows kickedU;
  private final Rows kickedV;

  /** a★ · r̂ in each column: the indirect potential over r. */
  private final double[] indirect;

  /** T_rφ on the last two edges. */
  private final double[][] shear;

  /** The last ring's radial pressure, and the viscous force that it puts on its outer face. */
  private final double[] innerPressure;

  private final double[] innerFriction;
  private final double[] sums = Lanes.newSums();
  private boolean started;

  Forces(Geometry geometry, FluidSlots fluid, State state, Flow flow) {
    this.geometry = geometry;
    this.state = state;
    this.fluid = fluid;
    lanes = geometry.lanes;
    rings = geometry.tables.ringsBefore;
    gas = fluid.gas();
    sigma = flow.read(fluid.sigma());
    thermal = flow.read(fluid.thermal());
    viscous = flow.read(fluid.viscous());
    u = flow.read(fluid.u());
    v = flow.read(fluid.v());
    kickedU = flow.write(fluid.u());
    kickedV = flow.write(fluid.v());
    indirect = lanes.newRow();
    shear = lanes.newRows(2);
    innerPressure = lanes.newRow();
    innerFriction = lanes.newRow();
  }

  @Override
  public void begin() {
    started = false;
    double[] step = geometry.step;
    for (int k = FIRST - WIDE; k < lanes.end; k++) {
      indirect[k] =
          step[Step.INDIRECT_X] * geometry.cos[k] + step[Step.INDIRECT_Y] * geometry.sin[k];
    }
  }

  @Override
  public void run(int j) {
    if (j < 0 || j > geometry.nr) {
      return;
    }
    if (!started) {
      // Only what the ring before leaves for this one is of use.
      started = true;
      findShear(j);
      kickRadially(j - 1, j - 1, kickedU.at(j));
    }
    fetch(j + 1);
    kickRadially(j, j - 1, kickedU.at(j));
    lanes.wrap(kickedU.at(j), 1);
    if (j < geometry.nr) {
      findShear(j + 1);
      azimuthalLoop(
          j,
          sigma.at(j),
          thermal.at(j),
          viscous.at(j),
          u.at(j),
          u.at(j + 1),
          v.at(j),
          kickedV.at(j));
      lanes.wrap(kickedV.at(j), 1);
    }
  }

  /** Brings a ring into the cache. A bare sum waits for memory less than the long loops would. */
  private void fetch(int j) {
    Ring ring = state.now(j);
    for (int slot = fluid.sigma(); slot < fluid.end(); slot++) {
      lanes.mean(ring.fields[slot], sums);
    }
    lanes.mean(ring.potential, sums);
  }

  private void findShear(int j) {
    if (gas > 0) {
      shearLoop(j, viscous.at(j - 1), viscous.at(j), v.at(j - 1), v.at(j), u.at(j), shear[j & 1]);
    }
  }

  private void kickRadially(int j, int inner, double[] kicked) {
    radialLoop(
        j,
        sigma.at(inner),
        sigma.at(j),
        thermal.at(j),
        viscous.at(j),
        u.at(j),
        u.at(j + 1),
        v.at(inner),
        v.at(j),
        state.now(inner).potential,
        state.now(j).potential,
        kicked);
  }

  private double edgeSpeedOffset(int j) {
    return Rotation.edgeSpeed(rings, j, geometry.step[Step.FRAME_RATE], 0);
  }

  private void shearLoop(
      int j,
      double[] viscousIn,
      double[] viscousOut,
      double[] vIn,
      double[] vOut,
      double[] radial,
      double[] stress) {
    DoubleVector perU = splat(Stress.shear(rings, j, 0.25, 1, 0, 0));
    DoubleVector perOut = splat(Stress.shear(rings, j, 0.25, 0, 1, 0.5));
    DoubleVector perIn = splat(Stress.shear(rings, j, 0.25, 0, -1, 0.5));
    DoubleVector offset = splat(Stress.shear(rings, j, 0.25, 0, 0, edgeSpeedOffset(j)));
    for (int k = FIRST, end = lanes.end + WIDE; k < end; k += WIDE) {
      DoubleVector sum =
          load(viscousIn, k)
              .add(load(viscousOut, k))
              .add(load(viscousIn, k - WIDE).add(load(viscousOut, k - WIDE)));
      DoubleVector strain = load(vIn, k).fma(perIn, load(vOut, k).fma(perOut, offset));
      store(stress, k, sum.mul(load(radial, k).sub(load(radial, k - WIDE)).fma(perU, strain)));
    }
  }

  /**
   * A cell's normal stresses are its viscous field times a linear form in its two u and its jump in
   * v. This is (weight of T_rr) T_rr + (weight of T_φφ) T_φφ for one choice of those three.
   */
  private double stress(
      int j, double radialWeight, double hoopWeight, double inner, double outer, double jump) {
    double across = Stress.radialStretch(rings, j, inner, outer);
    double along = Stress.azimuthalStretch(rings, j, inner, outer, jump);
    return radialWeight * Stress.normal(rings, j, gas, across, along)
        + hoopWeight * Stress.normal(rings, j, gas, along, across);
  }

  /**
   * Kicks face j. It finds the pressure and the stresses of ring j, and keeps them for the next
   * face. The loop is so long that the JIT stops inlining our helpers, so it calls the API itself.
   */
  private void radialLoop(
      int j,
      double[] sigmaIn,
      double[] sigmaOut,
      double[] thermals,
      double[] viscosities,
      double[] radial,
      double[] beyond,
      double[] vIn,
      double[] vOut,
      double[] potentialIn,
      double[] potentialOut,
      double[] kicked) {
    double dt = geometry.dt();
    double normalHere = Stress.radialForce(rings, j, 0, 2 * dt, 0, 0);
    double hoopHere = Stress.radialForce(rings, j, 0, 0, 0, dt);
    double normalNext = Stress.radialForce(rings, j + 1, 2 * dt, 0, 0, 0);
    double hoopNext = Stress.radialForce(rings, j + 1, 0, 0, 0, dt);
    DoubleVector herePerInner = splat(stress(j, normalHere, hoopHere, 1, 0, 0));
    DoubleVector herePerOuter = splat(stress(j, normalHere, hoopHere, 0, 1, 0));
    DoubleVector herePerJump = splat(stress(j, normalHere, hoopHere, 0, 0, 1));
    DoubleVector nextPerInner = splat(stress(j, normalNext, hoopNext, 1, 0, 0));
    DoubleVector nextPerOuter = splat(stress(j, normalNext, hoopNext, 0, 1, 0));
    DoubleVector nextPerJump = splat(stress(j, normalNext, hoopNext, 0, 0, 1));
    DoubleVector perShear = splat(2 * dt * at(rings, j, PER_EDGE_ARC));
    double perFall = dt * at(rings, j, PER_GAP);
    DoubleVector inWeight = splat(at(rings, j, INNER_WEIGHT) / perFall);
    DoubleVector outWeight = splat((1 - at(rings, j, INNER_WEIGHT)) / perFall);
    DoubleVector sound = splat(gas * at(rings, j, PRESSURE));
    DoubleVector shock = splat(SHOCK);
    DoubleVector sponge = splat(Pressure.sponge(rings, j, 1, 1));
    DoubleVector offset = splat(4 * edgeSpeedOffset(j));
    DoubleVector perSpeed = splat(dt * at(rings, j, PER_CORNER) / 16);
    DoubleVector perPotential = splat(-perFall);
    DoubleVector perIndirect = splat(-dt);
    DoubleVector star = splat(-dt * at(rings, j - 1, PER_CENTRE) * at(rings, j, PER_CENTRE));
    double[] stress = shear[j & 1];
    double[] pressures = innerPressure;
    double[] frictions = innerFriction;
    double[] towardsStar = indirect;
    for (int k = FIRST, end = lanes.end; k < end; k += WIDE) {
      DoubleVector inner = fromArray(SPECIES, radial, k);
      DoubleVector outer = fromArray(SPECIES, beyond, k);
      DoubleVector lower = fromArray(SPECIES, vOut, k);
      DoubleVector upper = fromArray(SPECIES, vOut, k + WIDE);
      DoubleVector jump = upper.sub(lower);
      DoubleVector field = fromArray(SPECIES, viscosities, k);
      DoubleVector friction =
          field.fma(
              inner.fma(herePerInner, outer.fma(herePerOuter, jump.mul(herePerJump))),
              fromArray(SPECIES, stress, k + WIDE)
                  .sub(fromArray(SPECIES, stress, k))
                  .fma(perShear, fromArray(SPECIES, frictions, k)));
      DoubleVector nextFriction =
          field.mul(inner.fma(nextPerInner, outer.fma(nextPerOuter, jump.mul(nextPerJump))));
      DoubleVector speed =
          fromArray(SPECIES, vIn, k)
              .add(fromArray(SPECIES, vIn, k + WIDE))
              .add(lower.add(upper))
              .add(offset);
      DoubleVector gravity =
          fromArray(SPECIES, potentialOut, k)
              .sub(fromArray(SPECIES, potentialIn, k))
              .fma(perPotential, fromArray(SPECIES, towardsStar, k).fma(perIndirect, star));
      DoubleVector coasting = speed.mul(speed).fma(perSpeed, gravity).add(inner);
      DoubleVector below = fromArray(SPECIES, sigmaIn, k);
      DoubleVector above = fromArray(SPECIES, sigmaOut, k);
      DoubleVector rise = outer.sub(inner);
      DoubleVector squeeze = rise.sub(rise.abs());
      DoubleVector pressure =
          above.fma(
              squeeze.mul(squeeze).fma(shock, rise.mul(sponge)),
              fromArray(SPECIES, thermals, k).mul(sound));
      DoubleVector push = fromArray(SPECIES, pressures, k).sub(pressure);
      // Friction and pressure divide by different means of Σ: one division serves both.
      DoubleVector plain = below.add(above);
      DoubleVector weighted = below.fma(inWeight, above.mul(outWeight));
      pressure.intoArray(pressures, k);
      nextFriction.intoArray(frictions, k);
      friction
          .fma(weighted, push.mul(plain))
          .div(plain.mul(weighted))
          .add(coasting)
          .intoArray(kicked, k);
    }
  }

  private void azimuthalLoop(
      int j,
      double[] sigmas,
      double[] thermals,
      double[] viscosities,
      double[] radial,
      double[] beyond,
      double[] speeds,
      double[] kicked) {
    double dt = geometry.dt();
    double perFall = dt * at(rings, j, PER_ARC);
    DoubleVector perInner = splat(stress(j, 0, -2 * perFall, 1, 0, 0));
    DoubleVector perOuter = splat(stress(j, 0, -2 * perFall, 0, 1, 0));
    DoubleVector perJump = splat(stress(j, 0, -2 * perFall, 0, 0, 1));
    DoubleVector sound = splat(2 * perFall * gas * at(rings, j, PRESSURE));
    DoubleVector shock = splat(2 * perFall * SHOCK);
    DoubleVector perShearIn = splat(Stress.azimuthalForce(rings, j, 0, 2 * dt, 0));
    DoubleVector perShearOut = splat(Stress.azimuthalForce(rings, j, 0, 0, 2 * dt));
    DoubleVector perPotential = splat(perFall);
    DoubleVector radius = splat(at(rings, j, CENTRE));
    double[] stressIn = shear[j & 1];
    double[] stressOut = shear[(j + 1) & 1];
    double[] potentials = state.now(j).potential;
    double[] towardsStar = indirect;
    DoubleVector pressureBehind = splat(0);
    DoubleVector potentialBehind = pressureBehind;
    DoubleVector sigmaBehind = pressureBehind;
    for (int k = FIRST - WIDE, end = lanes.end; k < end; k += WIDE) {
      DoubleVector lower = load(speeds, k);
      DoubleVector jump = load(speeds, k + WIDE).sub(lower);
      DoubleVector squeeze = jump.sub(jump.abs());
      DoubleVector here = load(sigmas, k);
      DoubleVector strain =
          load(radial, k).fma(perInner, load(beyond, k).fma(perOuter, jump.mul(perJump)));
      DoubleVector pressure =
          here.mul(shock)
              .fma(
                  squeeze.mul(squeeze),
                  load(viscosities, k).fma(strain, load(thermals, k).mul(sound)));
      DoubleVector potential = load(towardsStar, k).fma(radius, load(potentials, k));
      DoubleVector force =
          load(stressIn, k)
              .fma(perShearIn, load(stressOut, k).fma(perShearOut, pressureBehind.sub(pressure)));
      DoubleVector kick =
          potentialBehind.sub(potential).fma(perPotential, force.div(here.add(sigmaBehind)));
      store(kicked, k, lower.add(kick));
      pressureBehind = pressure;
      potentialBehind = potential;
      sigmaBehind = here;
    }
  }
}
