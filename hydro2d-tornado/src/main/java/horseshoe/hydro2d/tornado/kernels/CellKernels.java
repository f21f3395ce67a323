package horseshoe.hydro2d.tornado.kernels;

import horseshoe.hydro2d.reference.AzimuthalTransport;
import horseshoe.hydro2d.reference.OrbitalAdvection;
import horseshoe.hydro2d.reference.RadialTransport;
import horseshoe.hydro2d.reference.Recovery;
import horseshoe.hydro2d.reference.Sources;
import horseshoe.hydro2d.reference.State;
import horseshoe.hydro2d.reference.Walls;
import uk.ac.manchester.tornado.api.KernelContext;

/**
 * Kernels with one thread a cell: x is the column and y the ring, so that neighbouring threads read
 * neighbouring memory. A ring is padded to whole work groups, and the threads beyond it do nothing.
 */
public final class CellKernels {
  private CellKernels() {}

  /** Launches {@link Sources#kick}. */
  public static void sources(
      KernelContext thread,
      double[] report,
      double[] state,
      double[] kicked,
      double[] rings,
      double[] azimuths,
      double[] step,
      int planets,
      int nr,
      int n) {
    Launches.count(thread, report);
    int i = thread.globalIdx;
    if (i < n) {
      Sources.kick(state, kicked, rings, azimuths, step, planets, nr, n, thread.globalIdy, i);
    }
  }

  /** Launches {@link RadialTransport#sweep}. */
  public static void radialTransport(
      KernelContext thread,
      double[] report,
      double[] kicked,
      double[] after,
      double[] rings,
      double[] step,
      int nr,
      int n) {
    Launches.count(thread, report);
    int i = thread.globalIdx;
    if (i < n) {
      RadialTransport.sweep(kicked, after, rings, step, nr, n, thread.globalIdy, i);
    }
  }

  /** Launches {@link AzimuthalTransport#sweep}. */
  public static void azimuthalTransport(
      KernelContext thread,
      double[] report,
      double[] kicked,
      double[] before,
      double[] after,
      double[] rings,
      double[] step,
      double[] meanVphi,
      int n) {
    Launches.count(thread, report);
    int i = thread.globalIdx;
    int j = thread.globalIdy;
    if (i < n) {
      AzimuthalTransport.sweep(kicked, before, after, rings, step, meanVphi[j], n, j, i);
    }
  }

  /** Launches {@link OrbitalAdvection#sweep}. */
  public static void orbitalAdvection(
      KernelContext thread,
      double[] report,
      double[] before,
      double[] after,
      double[] rings,
      double[] step,
      double[] meanVphi,
      int n) {
    Launches.count(thread, report);
    int i = thread.globalIdx;
    int j = thread.globalIdy;
    if (i < n) {
      OrbitalAdvection.sweep(before, after, rings, step, meanVphi[j], n, j, i);
    }
  }

  /** Launches {@link Recovery#recover}. */
  public static void recovery(
      KernelContext thread,
      double[] report,
      double[] conserved,
      double[] state,
      double[] rings,
      double[] step,
      int nr,
      int n) {
    Launches.count(thread, report);
    int i = thread.globalIdx;
    if (i < n) {
      Recovery.recover(conserved, state, rings, step, nr, n, thread.globalIdy, i);
    }
  }

  /** Copies the rings from {@code window[0]} to before {@code window[1]} out of the state. */
  public static void cut(
      KernelContext thread, double[] report, double[] state, double[] band, int[] window, int n) {
    Launches.count(thread, report);
    int i = thread.globalIdx;
    int row = thread.globalIdy;
    // A row beyond the window repeats its last ring.
    int j = Math.min(window[0] + row, window[1] - 1);
    if (i < n) {
      band[bandIndex(n, State.SIGMA, row, i)] = state[State.index(n, State.SIGMA, j, i)];
      band[bandIndex(n, State.VR, row, i)] = state[State.index(n, State.VR, j, i)];
      band[bandIndex(n, State.VPHI, row, i)] = state[State.index(n, State.VPHI, j, i)];
    }
  }

  /** The reverse of {@link #cut}, which also fills the ghosts. */
  public static void paste(
      KernelContext thread,
      double[] report,
      double[] band,
      double[] state,
      double[] rings,
      int[] window,
      int nr,
      int n) {
    Launches.count(thread, report);
    int i = thread.globalIdx;
    int row = thread.globalIdy;
    int j = window[0] + row;
    if (Math.max(i - n, j - window[1]) < 0) {
      double sigma = band[bandIndex(n, State.SIGMA, row, i)];
      double u = band[bandIndex(n, State.VR, row, i)];
      double v = band[bandIndex(n, State.VPHI, row, i)];
      Walls.store(state, rings, nr, n, j, i, sigma, u, v);
    }
  }

  /** The place of a value in a band: the layout of {@link State} without its inner ghost ring. */
  public static int bandIndex(int n, int field, int row, int i) {
    return State.index(n, field, row - 1, i);
  }
}
