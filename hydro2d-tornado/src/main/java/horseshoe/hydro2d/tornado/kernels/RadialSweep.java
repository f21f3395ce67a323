package horseshoe.hydro2d.tornado.kernels;

import static horseshoe.hydro2d.layout.Rings.CENTRE;
import static horseshoe.hydro2d.layout.Rings.EDGE_ARC;
import static horseshoe.hydro2d.layout.Rings.FACE_SPAN;
import static horseshoe.hydro2d.layout.Rings.PER_AREA;
import static horseshoe.hydro2d.layout.Rings.PER_WIDTH;
import static horseshoe.hydro2d.layout.Rings.SHARP;
import static horseshoe.hydro2d.layout.Rings.at;

import horseshoe.hydro2d.layout.Rings;
import horseshoe.hydro2d.layout.Step;
import horseshoe.hydro2d.scheme.Reconstruction;
import horseshoe.hydro2d.scheme.Stencil;
import uk.ac.manchester.tornado.api.KernelContext;

/**
 * {@link Stencil#RADIAL_TRANSPORT}, into the planes of {@code carried}: a fluid's Σ, the u of a
 * cell's inner and outer faces, the r v of its lower and upper ones, and then its riders per mass.
 */
public final class RadialSweep {
  /** The planes of a fluid before its riders. */
  static final int MOVING = 3 + Planes.TWINS;

  private RadialSweep() {}

  /**
   * Moves the mass and the momenta. A thread walks outwards through a band of rings, and what
   * leaves one ring enters the next, so each slope and flux is formed once.
   *
   * @param sharp 1 if any face is {@link Rings#SHARP}
   */
  public static void momenta(
      KernelContext thread,
      double[] control,
      double[] state,
      double[] kicked,
      double[] speeds,
      double[] carried,
      double[] rings,
      double[] step,
      int nr,
      int n,
      int band,
      int gasFields,
      int sharp) {
    Control.count(thread, control);
    int i = thread.globalIdx;
    int upper = Planes.upper(n, i);
    int fluid = thread.globalIdz;
    int slot = Planes.slot(gasFields, fluid);
    int u = slot + 1;
    int v = slot + 2;
    int plane = Planes.carried(gasFields, fluid);
    int first = thread.globalIdy * band;
    int live = Control.stepping(control) * Math.min(Math.max(n - i, 0), 1);
    int end = first + live * (1 + Math.min(band, nr - first));
    double dt = step[Step.DT];

    // What has crossed the face before.
    double entering = 0;
    double innerIn = 0;
    double outerIn = 0;
    double lowerIn = 0;
    double upperIn = 0;
    for (int face = first; face < end; face++) {
      double shift = dt * Planes.get(speeds, nr, n, u, face, i);
      int from = upwind(face, shift);
      double courant = shift * at(rings, from, PER_WIDTH);
      double leaving = flux(state, rings, shift, nr, n, slot, face, i);
      double innerOut =
          faceOfU(kicked, rings, courant, at(rings, from, FACE_SPAN), nr, n, u, from, i);
      double outerOut = faceOfU(kicked, rings, courant, 1, nr, n, u, from + 1, i);
      double lowerOut = faceOfSpin(kicked, rings, courant, nr, n, v, from, i);
      double upperOut = faceOfSpin(kicked, rings, courant, nr, n, v, from, upper);
      if (sharp > 0) {
        lowerOut += sharpening(kicked, rings, nr, n, v, face, from, i);
        upperOut += sharpening(kicked, rings, nr, n, v, face, from, upper);
      }
      if (face > first) {
        int j = face - 1;
        double sigma =
            Planes.get(state, nr, n, slot, j, i) + (entering - leaving) * at(rings, j, PER_AREA);
        double perMass = at(rings, j, PER_AREA) / sigma;
        double gained = entering * perMass;
        double lost = leaving * perMass;
        carried[Planes.index(nr, n, plane, j, i)] = sigma;
        carried[Planes.index(nr, n, plane + 1, j, i)] =
            Reconstruction.mix(Planes.get(kicked, nr, n, u, j, i), gained, innerIn, lost, innerOut);
        carried[Planes.index(nr, n, plane + 2, j, i)] =
            Reconstruction.mix(
                Planes.get(kicked, nr, n, u, face, i), gained, outerIn, lost, outerOut);
        carried[Planes.index(nr, n, plane + 3, j, i)] =
            Reconstruction.mix(
                spin(kicked, rings, nr, n, v, j, i), gained, lowerIn, lost, lowerOut);
        carried[Planes.index(nr, n, plane + 4, j, i)] =
            Reconstruction.mix(
                spin(kicked, rings, nr, n, v, j, upper), gained, upperIn, lost, upperOut);
      }
      entering = leaving;
      innerIn = innerOut;
      outerIn = outerOut;
      lowerIn = lowerOut;
      upperIn = upperOut;
    }
  }

  /** Moves the gas's riders, with a thread for each cell of each. */
  public static void riders(
      KernelContext thread,
      double[] control,
      double[] state,
      double[] speeds,
      double[] carried,
      double[] rings,
      double[] traits,
      double[] step,
      int nr,
      int n) {
    Control.count(thread, control);
    int i = thread.globalIdx;
    int j = thread.globalIdy;
    int slot = 3 + thread.globalIdz;
    if (i < n * Control.stepping(control)) {
      double inner = step[Step.DT] * Planes.get(speeds, nr, n, 1, j, i);
      double outer = step[Step.DT] * Planes.get(speeds, nr, n, 1, j + 1, i);
      double entering = flux(state, rings, inner, nr, n, 0, j, i) * at(rings, j, PER_AREA);
      double leaving = flux(state, rings, outer, nr, n, 0, j + 1, i) * at(rings, j, PER_AREA);
      double perMass = 1 / (Planes.get(state, nr, n, 0, j, i) + (entering - leaving));
      carried[Planes.index(nr, n, slot + Planes.TWINS, j, i)] =
          Reconstruction.mix(
              perMass(state, traits, nr, n, slot, j, i),
              entering * perMass,
              faceOfRider(state, rings, traits, inner, nr, n, slot, j, i),
              leaving * perMass,
              faceOfRider(state, rings, traits, outer, nr, n, slot, j + 1, i));
    }
  }

  private static int upwind(int face, double shift) {
    return face - (shift > 0 ? 1 : 0);
  }

  /** The mass that crosses a face, whose gas moves by {@code shift}. */
  private static double flux(
      double[] state, double[] rings, double shift, int nr, int n, int slot, int face, int i) {
    int j = upwind(face, shift);
    double sigma = Planes.get(state, nr, n, slot, j, i);
    double below = sigma - Planes.get(state, nr, n, slot, j - 1, i);
    double above = Planes.get(state, nr, n, slot, j + 1, i) - sigma;
    double rise = Reconstruction.radialRise(rings, j, below, above);
    return shift
        * at(rings, face, EDGE_ARC)
        * Reconstruction.linear(sigma, rise, shift * at(rings, j, PER_WIDTH));
  }

  /** The mean of face j's u in the gas that crosses. Past the last ghost, u is constant. */
  private static double faceOfU(
      double[] kicked,
      double[] rings,
      double courant,
      double span,
      int nr,
      int n,
      int plane,
      int j,
      int i) {
    double u = Planes.get(kicked, nr, n, plane, j, i);
    double below = u - Planes.get(kicked, nr, n, plane, j - 1, i);
    double above = Planes.get(kicked, nr, n, plane, Math.min(j + 1, nr + Rings.GHOSTS - 1), i) - u;
    return Reconstruction.linear(
        u, Reconstruction.faceRise(rings, j, below, above) * span, courant);
  }

  /** r v. */
  static double spin(double[] kicked, double[] rings, int nr, int n, int v, int j, int i) {
    return at(rings, j, CENTRE) * Planes.get(kicked, nr, n, v, j, i);
  }

  private static double faceOfSpin(
      double[] kicked, double[] rings, double courant, int nr, int n, int v, int j, int i) {
    double spin = spin(kicked, rings, nr, n, v, j, i);
    double below = spin - spin(kicked, rings, nr, n, v, j - 1, i);
    double above = spin(kicked, rings, nr, n, v, j + 1, i) - spin;
    return Reconstruction.linear(spin, Reconstruction.radialRise(rings, j, below, above), courant);
  }

  /** What raises r v on a face to fifth order, where the gas comes from ring {@code from}. */
  private static double sharpening(
      double[] kicked, double[] rings, int nr, int n, int v, int face, int from, int i) {
    if (at(rings, face, SHARP) > 0) {
      int onwards = 2 * (face - from) - 1;
      return Reconstruction.fifthOrder(
          bend(kicked, rings, nr, n, v, from - onwards, i),
          bend(kicked, rings, nr, n, v, from, i),
          bend(kicked, rings, nr, n, v, from + onwards, i));
    }
    return 0;
  }

  private static double bend(double[] kicked, double[] rings, int nr, int n, int v, int j, int i) {
    double spin = spin(kicked, rings, nr, n, v, j, i);
    double below = spin - spin(kicked, rings, nr, n, v, j - 1, i);
    return Reconstruction.bend(rings, j, below, spin(kicked, rings, nr, n, v, j + 1, i) - spin);
  }

  private static double perMass(
      double[] state, double[] traits, int nr, int n, int slot, int j, int i) {
    double sigma = Planes.get(state, nr, n, 0, j, i);
    return Planes.get(state, nr, n, slot, j, i)
        / (Traits.of(traits, slot, Traits.AMOUNT) > 0 ? sigma : 1);
  }

  private static double faceOfRider(
      double[] state,
      double[] rings,
      double[] traits,
      double shift,
      int nr,
      int n,
      int slot,
      int face,
      int i) {
    int j = upwind(face, shift);
    double value = perMass(state, traits, nr, n, slot, j, i);
    double below = value - perMass(state, traits, nr, n, slot, j - 1, i);
    double above = perMass(state, traits, nr, n, slot, j + 1, i) - value;
    double rise = Reconstruction.boundedRise(rings, j, below, above);
    return Reconstruction.linear(value, rise, shift * at(rings, j, PER_WIDTH));
  }
}
