package horseshoe.hydro2d.simd;

import static horseshoe.hydro2d.layout.Rings.EDGE_VISCOSITY;
import static horseshoe.hydro2d.layout.Rings.PER_AREA;
import static horseshoe.hydro2d.layout.Rings.VISCOSITY;
import static horseshoe.hydro2d.layout.Rings.at;
import static horseshoe.hydro2d.simd.Lanes.FIRST;
import static horseshoe.hydro2d.simd.Vectors.WIDE;
import static horseshoe.hydro2d.simd.Vectors.load;
import static horseshoe.hydro2d.simd.Vectors.splat;
import static horseshoe.hydro2d.simd.Vectors.store;

import horseshoe.hydro2d.scheme.Diffusion;
import horseshoe.hydro2d.scheme.Stages;
import horseshoe.hydro2d.scheme.Stencil;
import java.util.Arrays;
import java.util.List;
import jdk.incubator.vector.DoubleVector;

/** The {@link Diffusion} of each dust that has it. Each flux is found once, and kept for a ring. */
final class DustDiffusion implements Pass {
  /**
   * One dust, with its concentration in the last ring and the flux through that ring's inner face.
   */
  private static final class Species {
    final Rows before;
    final Rows after;
    final double[] concentration;
    final double[] flux;

    Species(Lanes lanes, int slot, Flow flow) {
      before = flow.read(slot);
      after = flow.write(slot);
      concentration = lanes.newRow();
      flux = lanes.newRow();
    }
  }

  private final Geometry geometry;
  private final Rows gas;
  private final Rows viscous;
  private final List<Species> species;

  /** ν over the table's coefficient, on each cell's outer and lower face. */
  private final double[] outerNu;

  private final double[] lowerNu;
  private boolean started;

  DustDiffusion(Geometry geometry, Flow flow) {
    this.geometry = geometry;
    gas = flow.read(geometry.fluids.getFirst().sigma());
    viscous = flow.read(geometry.fluids.getFirst().viscous());
    species =
        Arrays.stream(Stages.refilledBy(Stencil.WALLS_AFTER_DIFFUSION, geometry.setup))
            .mapToObj(slot -> new Species(geometry.lanes, slot, flow))
            .toList();
    outerNu = geometry.lanes.newRow();
    lowerNu = geometry.lanes.newRow();
  }

  @Override
  public void begin() {
    started = false;
  }

  @Override
  public void run(int j) {
    if (!geometry.isActive(j)) {
      return;
    }
    if (!started) {
      // Of the ring before, only the concentration and the flux that it leaves are of use.
      started = true;
      for (Species dust : species) {
        concentrationLoop(gas.at(j - 1), dust.before.at(j - 1), dust.concentration);
      }
      diffuse(j - 1, j);
    }
    diffuse(j, j);
  }

  private void diffuse(int j, int into) {
    viscosityLoop(gas.at(j), gas.at(j + 1), viscous.at(j), viscous.at(j + 1));
    for (Species dust : species) {
      geometry.lanes.wrap(dust.concentration, 1);
      double[] after = dust.after.at(into);
      fluxLoop(j, gas.at(j), gas.at(j + 1), dust.before.at(j), dust.before.at(j + 1), dust, after);
      geometry.lanes.wrap(after, 1);
    }
  }

  private void concentrationLoop(double[] sigma, double[] dust, double[] concentration) {
    for (int k = FIRST, end = geometry.lanes.end; k < end; k += WIDE) {
      store(concentration, k, load(dust, k).div(load(sigma, k).add(load(dust, k))));
    }
  }

  private void viscosityLoop(double[] sigma, double[] sigmaOut, double[] here, double[] out) {
    double[] outer = outerNu;
    double[] lower = lowerNu;
    DoubleVector behind = load(here, FIRST - WIDE).div(load(sigma, FIRST - WIDE));
    for (int k = FIRST, end = geometry.lanes.end + WIDE; k < end; k += WIDE) {
      DoubleVector own = load(here, k).div(load(sigma, k));
      store(outer, k, load(here, k).add(load(out, k)).div(load(sigma, k).add(load(sigmaOut, k))));
      store(lower, k, behind.add(own).mul(splat(0.5)));
      behind = own;
    }
  }

  private void fluxLoop(
      int j,
      double[] sigma,
      double[] sigmaOut,
      double[] here,
      double[] out,
      Species dust,
      double[] after) {
    double[] rings = geometry.tables.ringsBefore;
    DoubleVector perAcross =
        splat(Diffusion.radial(rings, j + 1, at(rings, j + 1, EDGE_VISCOSITY), 0.5, 1));
    DoubleVector perAlong = splat(Diffusion.azimuthal(rings, j, at(rings, j, VISCOSITY), 0.5, 1));
    DoubleVector perGain = splat(geometry.dt() * at(rings, j, PER_AREA));
    double[] shares = dust.concentration;
    double[] fluxes = dust.flux;
    double[] outer = outerNu;
    double[] lower = lowerNu;
    DoubleVector total = load(sigma, FIRST).add(load(here, FIRST));
    DoubleVector entering =
        total
            .add(load(sigma, FIRST - WIDE).add(load(here, FIRST - WIDE)))
            .mul(load(shares, FIRST).sub(load(shares, FIRST - WIDE)))
            .mul(load(lower, FIRST));
    for (int k = FIRST, end = geometry.lanes.end; k < end; k += WIDE) {
      DoubleVector share = load(shares, k);
      DoubleVector ahead = load(sigma, k + WIDE).add(load(here, k + WIDE));
      DoubleVector leaving =
          ahead.add(total).mul(load(shares, k + WIDE).sub(share)).mul(load(lower, k + WIDE));
      DoubleVector beyond = load(sigmaOut, k).add(load(out, k));
      DoubleVector shareOut = load(out, k).div(beyond);
      DoubleVector outflow =
          total.add(beyond).mul(shareOut.sub(share)).mul(load(outer, k).mul(perAcross));
      DoubleVector gain = entering.sub(leaving).fma(perAlong, load(fluxes, k).sub(outflow));
      store(after, k, gain.fma(perGain, load(here, k)));
      store(shares, k, shareOut);
      store(fluxes, k, outflow);
      total = ahead;
      entering = leaving;
    }
  }
}
