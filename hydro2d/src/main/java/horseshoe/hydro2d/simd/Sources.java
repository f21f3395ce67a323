package horseshoe.hydro2d.simd;

import static horseshoe.hydro2d.reference.Sources.SHOCK_WIDTH;
import static horseshoe.hydro2d.scheme.Rings.ARC;
import static horseshoe.hydro2d.scheme.Rings.CENTRE;
import static horseshoe.hydro2d.scheme.Rings.EDGE;
import static horseshoe.hydro2d.scheme.Rings.EDGE_ARC;
import static horseshoe.hydro2d.scheme.Rings.EDGE_VISCOSITY;
import static horseshoe.hydro2d.scheme.Rings.GAP;
import static horseshoe.hydro2d.scheme.Rings.SOUND_SPEED;
import static horseshoe.hydro2d.scheme.Rings.VISCOSITY;
import static horseshoe.hydro2d.scheme.Rings.WIDTH;
import static horseshoe.hydro2d.scheme.Rings.at;
import static horseshoe.hydro2d.simd.Lanes.FIRST;
import static horseshoe.hydro2d.simd.Vectors.SPECIES;
import static horseshoe.hydro2d.simd.Vectors.WIDE;
import static horseshoe.hydro2d.simd.Vectors.load;
import static horseshoe.hydro2d.simd.Vectors.splat;
import static horseshoe.hydro2d.simd.Vectors.store;
import static jdk.incubator.vector.DoubleVector.fromArray;

import horseshoe.hydro2d.scheme.Step;
import jdk.incubator.vector.DoubleVector;

/**
 * The forces. Everything that is the same all round a ring, the step included, is multiplied out
 * before each loop.
 */
final class Sources {
  /** (x − |x|)² is four times the square of a compression, and zero for an expansion. */
  private static final double SHOCK = SHOCK_WIDTH * SHOCK_WIDTH / 4;

  private final Lanes lanes;
  private final double[] rings;
  private final double[] cos;
  private final double[] sin;

  /** a★ · r̂ in each column: the indirect potential over r. */
  private final double[] indirect;

  /** T_rφ on the last two edges. */
  private final double[][] shear;

  private double dt;
  private double frameRate;

  Sources(Geometry geometry) {
    lanes = geometry.lanes;
    rings = geometry.rings;
    cos = geometry.cos;
    sin = geometry.sin;
    indirect = lanes.newRow();
    shear = lanes.newRows(2);
  }

  void begin(double[] step) {
    dt = step[Step.DT];
    frameRate = step[Step.FRAME_RATE];
    for (int k = FIRST - WIDE; k < lanes.end; k++) {
      indirect[k] = step[Step.INDIRECT_X] * cos[k] + step[Step.INDIRECT_Y] * sin[k];
    }
  }

  /** The new u on the inner edge of ring j, which lies between {@code in} and {@code out}. */
  void kickRadially(int j, Ring in, Ring out, Ring beyond, double[] kicked) {
    shearLoop(j, in.sigma, out.sigma, in.v, out.v, out.u, shear[j & 1]);
    radialLoop(j, in, out, beyond.u, shear[j & 1], kicked);
  }

  /** The new r v of ring j. Both of its edges must have been kicked, the outer one last. */
  void kickAzimuthally(int j, Ring ring, Ring beyond, double[] kicked) {
    azimuthalLoop(j, ring, beyond.u, shear[j & 1], shear[(j + 1) & 1], kicked);
    lanes.wrap(kicked, AzimuthalTransport.REACH);
  }

  /** What the turning frame adds to the mean v of the two rings at an edge. */
  private double cornerOffset(int j) {
    return frameRate * (at(rings, j, EDGE) - (at(rings, j - 1, CENTRE) + at(rings, j, CENTRE)) / 2);
  }

  private void shearLoop(
      int j,
      double[] sigmaIn,
      double[] sigmaOut,
      double[] vIn,
      double[] vOut,
      double[] u,
      double[] stress) {
    double viscosity = at(rings, j, EDGE_VISCOSITY) / 4;
    double edge = at(rings, j, EDGE);
    DoubleVector perU = splat(viscosity / at(rings, j, EDGE_ARC));
    DoubleVector perOut = splat(viscosity * (1 / at(rings, j, GAP) - 0.5 / edge));
    DoubleVector perIn = splat(viscosity * (-1 / at(rings, j, GAP) - 0.5 / edge));
    DoubleVector offset = splat(-viscosity * cornerOffset(j) / edge);
    for (int k = FIRST, end = lanes.end + WIDE; k < end; k += WIDE) {
      DoubleVector sigma =
          load(sigmaIn, k)
              .add(load(sigmaOut, k))
              .add(load(sigmaIn, k - WIDE).add(load(sigmaOut, k - WIDE)));
      DoubleVector strain = load(vIn, k).fma(perIn, load(vOut, k).fma(perOut, offset));
      store(stress, k, sigma.mul(load(u, k).sub(load(u, k - WIDE)).fma(perU, strain)));
    }
  }

  /**
   * The normal stresses of a cell are Σ times a linear form in its two u and its jump in v. This is
   * one coefficient of (weight of T_rr) T_rr + (weight of T_φφ) T_φφ.
   *
   * @param face +1 for the outer u, −1 for the inner u, and 0 for the jump in v
   */
  private double stress(int j, double radialWeight, double azimuthalWeight, int face) {
    double radial = face / at(rings, j, WIDTH);
    double azimuthal = face == 0 ? 1 / at(rings, j, ARC) : 0.5 / at(rings, j, CENTRE);
    double third = (radial + azimuthal) / 3;
    return 2
        * at(rings, j, VISCOSITY)
        * (radialWeight * (radial - third) + azimuthalWeight * (azimuthal - third));
  }

  /** This loop is so long that the JIT stops inlining our helpers, so it calls the API itself. */
  private void radialLoop(
      int j, Ring in, Ring out, double[] uBeyond, double[] stress, double[] kicked) {
    double edge = at(rings, j, EDGE);
    double gap = at(rings, j, GAP);
    double rIn = at(rings, j - 1, CENTRE);
    double rOut = at(rings, j, CENTRE);
    double hoop = -dt / edge;
    double normalIn = -2 * dt * rIn / (edge * gap);
    double normalOut = 2 * dt * rOut / (edge * gap);
    DoubleVector inPerInner = splat(stress(j - 1, normalIn, hoop, -1));
    DoubleVector inPerOuter = splat(stress(j - 1, normalIn, hoop, 1));
    DoubleVector inPerJump = splat(stress(j - 1, normalIn, hoop, 0));
    DoubleVector outPerInner = splat(stress(j, normalOut, hoop, -1));
    DoubleVector outPerOuter = splat(stress(j, normalOut, hoop, 1));
    DoubleVector outPerJump = splat(stress(j, normalOut, hoop, 0));
    DoubleVector perShear = splat(2 * dt / at(rings, j, EDGE_ARC));
    double widthRatio = at(rings, j - 1, WIDTH) / at(rings, j, WIDTH);
    double perPressure = dt * (1 + widthRatio) / gap;
    DoubleVector inWeight = splat(widthRatio);
    DoubleVector soundIn =
        splat(perPressure * at(rings, j - 1, SOUND_SPEED) * at(rings, j - 1, SOUND_SPEED));
    DoubleVector soundOut =
        splat(perPressure * at(rings, j, SOUND_SPEED) * at(rings, j, SOUND_SPEED));
    DoubleVector shock = splat(perPressure * SHOCK);
    DoubleVector offset = splat(4 * cornerOffset(j));
    DoubleVector perSpin = splat(dt / (16 * edge));
    DoubleVector perPotential = splat(-dt / gap);
    DoubleVector perIndirect = splat(-dt);
    DoubleVector star = splat(-dt / (rIn * rOut));
    double[] sigmaIn = in.sigma;
    double[] sigmaOut = out.sigma;
    double[] uIn = in.u;
    double[] uOut = out.u;
    double[] vIn = in.v;
    double[] vOut = out.v;
    double[] potentialIn = in.potential;
    double[] potentialOut = out.potential;
    double[] towardsStar = indirect;
    for (int k = FIRST, end = lanes.end; k < end; k += WIDE) {
      DoubleVector inner = fromArray(SPECIES, uIn, k);
      DoubleVector u = fromArray(SPECIES, uOut, k);
      DoubleVector outer = fromArray(SPECIES, uBeyond, k);
      DoubleVector lowerIn = fromArray(SPECIES, vIn, k);
      DoubleVector upperIn = fromArray(SPECIES, vIn, k + WIDE);
      DoubleVector lowerOut = fromArray(SPECIES, vOut, k);
      DoubleVector upperOut = fromArray(SPECIES, vOut, k + WIDE);
      DoubleVector strainIn =
          inner.fma(inPerInner, u.fma(inPerOuter, upperIn.sub(lowerIn).mul(inPerJump)));
      DoubleVector strainOut =
          u.fma(outPerInner, outer.fma(outPerOuter, upperOut.sub(lowerOut).mul(outPerJump)));
      DoubleVector spin = lowerIn.add(upperIn).add(lowerOut.add(upperOut)).add(offset);
      DoubleVector gravity =
          fromArray(SPECIES, potentialOut, k)
              .sub(fromArray(SPECIES, potentialIn, k))
              .fma(perPotential, fromArray(SPECIES, towardsStar, k).fma(perIndirect, star));
      DoubleVector coasting = spin.mul(spin).fma(perSpin, gravity).add(u);

      DoubleVector below = fromArray(SPECIES, sigmaIn, k);
      DoubleVector above = fromArray(SPECIES, sigmaOut, k);
      DoubleVector friction =
          below.fma(
              strainIn,
              above.fma(
                  strainOut,
                  fromArray(SPECIES, stress, k + WIDE)
                      .sub(fromArray(SPECIES, stress, k))
                      .mul(perShear)));
      DoubleVector squeezeIn = u.sub(inner);
      squeezeIn = squeezeIn.sub(squeezeIn.abs());
      DoubleVector squeezeOut = outer.sub(u);
      squeezeOut = squeezeOut.sub(squeezeOut.abs());
      DoubleVector push =
          below
              .mul(squeezeIn.mul(squeezeIn).fma(shock, soundIn))
              .sub(above.mul(squeezeOut.mul(squeezeOut).fma(shock, soundOut)));
      // Friction and pressure divide by different means of Σ: one division serves both.
      DoubleVector plain = below.add(above);
      DoubleVector weighted = below.fma(inWeight, above);
      friction
          .fma(weighted, push.mul(plain))
          .div(plain.mul(weighted))
          .add(coasting)
          .intoArray(kicked, k);
    }
  }

  private void azimuthalLoop(
      int j, Ring ring, double[] uBeyond, double[] stressIn, double[] stressOut, double[] kicked) {
    double r = at(rings, j, CENTRE);
    double perJump = dt * r / at(rings, j, ARC);
    double perTorque = 2 * dt / (r * at(rings, j, WIDTH));
    DoubleVector perInner = splat(stress(j, 0, -2 * perJump, -1));
    DoubleVector perOuter = splat(stress(j, 0, -2 * perJump, 1));
    DoubleVector perStretch = splat(stress(j, 0, -2 * perJump, 0));
    DoubleVector sound = splat(2 * perJump * at(rings, j, SOUND_SPEED) * at(rings, j, SOUND_SPEED));
    DoubleVector shock = splat(2 * perJump * SHOCK);
    DoubleVector perShearIn = splat(-perTorque * at(rings, j, EDGE) * at(rings, j, EDGE));
    DoubleVector perShearOut = splat(perTorque * at(rings, j + 1, EDGE) * at(rings, j + 1, EDGE));
    DoubleVector perPotential = splat(perJump);
    DoubleVector radius = splat(r);
    double[] sigmas = ring.sigma;
    double[] u = ring.u;
    double[] v = ring.v;
    double[] potentials = ring.potential;
    double[] towardsStar = indirect;
    DoubleVector pressureBehind = splat(0);
    DoubleVector potentialBehind = pressureBehind;
    DoubleVector sigmaBehind = pressureBehind;
    for (int k = FIRST - WIDE, end = lanes.end; k < end; k += WIDE) {
      DoubleVector lower = load(v, k);
      DoubleVector jump = load(v, k + WIDE).sub(lower);
      DoubleVector squeeze = jump.sub(jump.abs());
      DoubleVector sigma = load(sigmas, k);
      DoubleVector strain =
          load(u, k).fma(perInner, load(uBeyond, k).fma(perOuter, jump.fma(perStretch, sound)));
      DoubleVector pressure = sigma.mul(squeeze.mul(squeeze).fma(shock, strain));
      DoubleVector potential = load(towardsStar, k).fma(radius, load(potentials, k));
      DoubleVector force =
          load(stressIn, k)
              .fma(perShearIn, load(stressOut, k).fma(perShearOut, pressureBehind.sub(pressure)));
      DoubleVector kick =
          potentialBehind.sub(potential).fma(perPotential, force.div(sigma.add(sigmaBehind)));
      store(kicked, k, lower.fma(radius, kick));
      pressureBehind = pressure;
      potentialBehind = potential;
      sigmaBehind = sigma;
    }
  }
}
