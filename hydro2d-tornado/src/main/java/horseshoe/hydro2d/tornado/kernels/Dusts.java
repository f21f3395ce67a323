package horseshoe.hydro2d.tornado.kernels;

import static horseshoe.hydro2d.layout.Rings.EDGE_KEPLER_RATE;
import static horseshoe.hydro2d.layout.Rings.EDGE_VISCOSITY;
import static horseshoe.hydro2d.layout.Rings.KEPLER_RATE;
import static horseshoe.hydro2d.layout.Rings.PER_AREA;
import static horseshoe.hydro2d.layout.Rings.VISCOSITY;
import static horseshoe.hydro2d.layout.Rings.at;

import horseshoe.hydro2d.layout.Rings;
import horseshoe.hydro2d.layout.Step;
import horseshoe.hydro2d.scheme.Diffusion;
import horseshoe.hydro2d.scheme.Drag;
import horseshoe.hydro2d.scheme.Ghosts;
import horseshoe.hydro2d.scheme.Relaxation;
import horseshoe.hydro2d.scheme.Stencil;
import uk.ac.manchester.tornado.api.KernelContext;

/** What couples the dusts to the gas, with a thread a cell. */
public final class Dusts {
  private Dusts() {}

  /** {@link Stencil#DRAG}, on every row, ghosts included. */
  public static void drag(
      KernelContext thread,
      double[] control,
      double[] state,
      double[] kicked,
      double[] rings,
      double[] traits,
      double[] step,
      int nr,
      int n,
      int gasFields,
      int fluids) {
    Control.count(thread, control);
    int i = thread.globalIdx;
    int j = thread.globalIdy - Rings.GHOSTS;
    // 1 for u, and 2 for v.
    int velocity = 1 + thread.globalIdz;
    if (i < n * Control.stepping(control)) {
      // The other cell of this face. Past the last ghost, Σ is constant.
      int ring = Math.max(j + velocity - 2, -Rings.GHOSTS);
      int column = (i + n + 1 - velocity) % n;
      double rate = at(rings, j, velocity == 1 ? EDGE_KEPLER_RATE : KEPLER_RATE);
      double mass = Planes.get(state, nr, n, 0, j, i) + Planes.get(state, nr, n, 0, ring, column);
      double momentum = mass * Planes.get(kicked, nr, n, velocity, j, i);
      for (int dust = 1; dust < fluids; dust++) {
        int slot = Planes.slot(gasFields, dust);
        double weight =
            (Planes.get(state, nr, n, slot, j, i) + Planes.get(state, nr, n, slot, ring, column))
                * Drag.coupling(step[Step.DT], rate, Traits.of(traits, slot, Traits.STOKES))
                * Traits.of(traits, slot, Traits.FEEDBACK);
        mass += weight;
        momentum += weight * Planes.get(kicked, nr, n, slot + velocity, j, i);
      }
      double wind = momentum / mass;
      kicked[Planes.index(nr, n, velocity, j, i)] = wind;
      for (int dust = 1; dust < fluids; dust++) {
        int slot = Planes.slot(gasFields, dust);
        int cell = Planes.index(nr, n, slot + velocity, j, i);
        double share = Drag.coupling(step[Step.DT], rate, Traits.of(traits, slot, Traits.STOKES));
        kicked[cell] = Relaxation.relax(kicked[cell], wind, share);
      }
    }
  }

  /** {@link Stencil#DIFFUSION}, into the planes of Σ in {@code kicked}, which are spare. */
  public static void diffuse(
      KernelContext thread,
      double[] control,
      double[] state,
      double[] kicked,
      double[] rings,
      double[] traits,
      double[] step,
      int nr,
      int n,
      int gasFields,
      int viscous) {
    Control.count(thread, control);
    int i = thread.globalIdx;
    int j = thread.globalIdy;
    int slot = Planes.slot(gasFields, 1 + thread.globalIdz);
    if (i < diffusing(control, traits, n, slot)) {
      double gain =
          (radial(state, rings, nr, n, viscous, slot, j, i)
                  - radial(state, rings, nr, n, viscous, slot, j + 1, i))
              + (azimuthal(state, rings, nr, n, viscous, slot, j, i)
                  - azimuthal(state, rings, nr, n, viscous, slot, j, Planes.upper(n, i)));
      int cell = Planes.index(nr, n, slot, j, i);
      kicked[cell] = state[cell] + step[Step.DT] * gain * at(rings, j, PER_AREA);
    }
  }

  /** {@link Stencil#WALLS_AFTER_DIFFUSION}: brings each diffused Σ back, on every row. */
  public static void settle(
      KernelContext thread,
      double[] control,
      double[] state,
      double[] kicked,
      double[] profiles,
      double[] traits,
      int nr,
      int n,
      int slots,
      int gasFields) {
    Control.count(thread, control);
    int i = thread.globalIdx;
    int j = thread.globalIdy - Rings.GHOSTS;
    int slot = Planes.slot(gasFields, 1 + thread.globalIdz);
    if (i < diffusing(control, traits, n, slot)) {
      int cell = Planes.index(nr, n, slot, j, i);
      if (Math.min(j, nr - 1 - j) >= 0) {
        state[cell] = kicked[cell];
      } else {
        double image = Planes.get(kicked, nr, n, slot, Ghosts.image(false, nr, j), i);
        state[cell] = Ghosts.value(profiles, slots, slot, j, image);
      }
    }
  }

  /** The columns in which a dust is to diffuse: all, or none. */
  private static int diffusing(double[] control, double[] traits, int n, int slot) {
    return n * Control.stepping(control) * (int) Traits.of(traits, slot, Traits.DIFFUSES);
  }

  private static double perMass(double[] state, int nr, int n, int slot, int j, int i) {
    return Planes.get(state, nr, n, slot, j, i) / Planes.get(state, nr, n, 0, j, i);
  }

  private static double concentration(double[] state, int nr, int n, int slot, int j, int i) {
    return Diffusion.concentration(
        Planes.get(state, nr, n, 0, j, i), Planes.get(state, nr, n, slot, j, i));
  }

  private static double radial(
      double[] state, double[] rings, int nr, int n, int viscous, int slot, int j, int i) {
    double gas = Planes.onInnerFace(state, nr, n, 0, j, i);
    double nu =
        at(rings, j, EDGE_VISCOSITY) * Planes.onInnerFace(state, nr, n, viscous, j, i) / gas;
    double rise =
        concentration(state, nr, n, slot, j, i) - concentration(state, nr, n, slot, j - 1, i);
    return Diffusion.radial(rings, j, nu, gas + Planes.onInnerFace(state, nr, n, slot, j, i), rise);
  }

  private static double azimuthal(
      double[] state, double[] rings, int nr, int n, int viscous, int slot, int j, int i) {
    double gas = Planes.onLowerFace(state, nr, n, 0, j, i);
    int lower = Planes.lower(n, i);
    double nu =
        at(rings, j, VISCOSITY)
            * (perMass(state, nr, n, viscous, j, lower) + perMass(state, nr, n, viscous, j, i))
            * 0.5;
    double rise =
        concentration(state, nr, n, slot, j, i) - concentration(state, nr, n, slot, j, lower);
    return Diffusion.azimuthal(
        rings, j, nu, gas + Planes.onLowerFace(state, nr, n, slot, j, i), rise);
  }
}
