package horseshoe.hydro2d.reference;

import static horseshoe.hydro2d.layout.Rings.EDGE_KEPLER_RATE;
import static horseshoe.hydro2d.layout.Rings.EDGE_VISCOSITY;
import static horseshoe.hydro2d.layout.Rings.KEPLER_RATE;
import static horseshoe.hydro2d.layout.Rings.PER_AREA;
import static horseshoe.hydro2d.layout.Rings.VISCOSITY;
import static horseshoe.hydro2d.layout.Rings.at;

import horseshoe.core.Dust;
import horseshoe.hydro2d.layout.FluidSlots;
import horseshoe.hydro2d.scheme.Diffusion;
import horseshoe.hydro2d.scheme.Drag;
import horseshoe.hydro2d.scheme.Relaxation;
import java.util.List;

/** What couples the dusts to the gas. */
final class Dusts {
  private final State state;
  private final double[] rings;
  private final List<Dust> dusts;
  private final Plane gas;

  Dusts(State state) {
    this.state = state;
    rings = state.tables.ringsBefore;
    dusts = state.setup.dusts();
    gas = state.field(state.gas().sigma());
  }

  private FluidSlots slots(int dust) {
    return state.fluids.get(dust + 1);
  }

  void drag() {
    drag(true);
    drag(false);
  }

  private void drag(boolean radial) {
    Plane wind = velocity(state.gas(), radial);
    wind.setWithGhosts((j, i) -> dragged(radial, j, i));
    for (int index = 0; index < dusts.size(); index++) {
      int dust = index;
      Plane speed = velocity(slots(dust), radial);
      speed.setWithGhosts(
          (j, i) -> Relaxation.relax(speed.at(j, i), wind.at(j, i), coupling(dust, radial, j)));
    }
  }

  private double dragged(boolean radial, int j, int i) {
    double mass = density(state.gas(), radial, j, i);
    double momentum = mass * velocity(state.gas(), radial).at(j, i);
    for (int dust = 0; dust < dusts.size(); dust++) {
      if (dusts.get(dust).feedback()) {
        double weight = density(slots(dust), radial, j, i) * coupling(dust, radial, j);
        mass += weight;
        momentum += weight * velocity(slots(dust), radial).at(j, i);
      }
    }
    return momentum / mass;
  }

  private Plane velocity(FluidSlots fluid, boolean radial) {
    return state.field(radial ? fluid.u() : fluid.v());
  }

  private double density(FluidSlots fluid, boolean radial, int j, int i) {
    Plane sigma = state.field(fluid.sigma());
    return radial ? sigma.onInnerFace(j, i) : sigma.onLowerFace(j, i);
  }

  private double coupling(int dust, boolean radial, int j) {
    double rate = at(rings, j, radial ? EDGE_KEPLER_RATE : KEPLER_RATE);
    return Drag.coupling(state.dt(), rate, dusts.get(dust).stokes());
  }

  void diffuse() {
    for (int dust = 0; dust < dusts.size(); dust++) {
      if (dusts.get(dust).diffusion()) {
        Plane sigma = state.field(slots(dust).sigma());
        sigma.set(
            (j, i) -> {
              double gain =
                  (radialFlux(sigma, j, i) - radialFlux(sigma, j + 1, i))
                      + (azimuthalFlux(sigma, j, i) - azimuthalFlux(sigma, j, i + 1));
              return sigma.at(j, i) + state.dt() * gain * at(rings, j, PER_AREA);
            });
      }
    }
  }

  private double concentration(Plane dust, int j, int i) {
    return Diffusion.concentration(gas.at(j, i), dust.at(j, i));
  }

  private double radialFlux(Plane dust, int j, int i) {
    Plane viscous = state.field(state.gas().viscous());
    double nu = at(rings, j, EDGE_VISCOSITY) * viscous.onInnerFace(j, i) / gas.onInnerFace(j, i);
    double rise = concentration(dust, j, i) - concentration(dust, j - 1, i);
    return Diffusion.radial(rings, j, nu, gas.onInnerFace(j, i) + dust.onInnerFace(j, i), rise);
  }

  private double azimuthalFlux(Plane dust, int j, int i) {
    Plane viscous = state.field(state.gas().viscous());
    double nu =
        at(rings, j, VISCOSITY)
            * (viscous.at(j, i - 1) / gas.at(j, i - 1) + viscous.at(j, i) / gas.at(j, i))
            / 2;
    double rise = concentration(dust, j, i) - concentration(dust, j, i - 1);
    return Diffusion.azimuthal(rings, j, nu, gas.onLowerFace(j, i) + dust.onLowerFace(j, i), rise);
  }
}
