package horseshoe.hydro2d.reference;

import static horseshoe.hydro2d.layout.Rings.AREA;
import static horseshoe.hydro2d.layout.Rings.CENTRE;
import static horseshoe.hydro2d.layout.Rings.at;

import horseshoe.core.DiscSample;
import horseshoe.hydro2d.layout.FluidSlots;
import horseshoe.hydro2d.layout.Step;
import horseshoe.hydro2d.layout.Survey;
import horseshoe.hydro2d.scheme.Potential;
import horseshoe.hydro2d.scheme.Rates;

/** The sums and the maxima over the whole grid. */
final class Surveyor {
  private final State state;
  private final double[] rings;
  private final Plane mass;

  Surveyor(State state) {
    this.state = state;
    rings = state.tables.ringsAfter;
    mass = state.newPlane();
  }

  void survey(double[] survey) {
    survey[Survey.RATE] = state.fluids.stream().mapToDouble(this::rate).max().orElseThrow();
    findMasses();
    pull(0, 0, 0, 0, survey, Survey.STAR);
    for (int planet = 0; planet < state.setup.planets().size(); planet++) {
      int body = Step.after(planet);
      pull(
          state.step[body + Step.X],
          state.step[body + Step.Y],
          state.step[body + Step.PULL_SOFTENING_SQUARED],
          state.step[body + Step.EXCLUDED_RADIUS],
          survey,
          Survey.planet(planet));
    }
  }

  private double rate(FluidSlots fluid) {
    double[] meanV = state.means(state.field(fluid.v()));
    double rate = 0;
    for (int j = 0; j < state.nr; j++) {
      for (int i = 0; i < state.n; i++) {
        rate = Math.max(rate, cellRate(fluid, meanV[j], j, i));
      }
      if (j > 0) {
        rate = Math.max(rate, Rates.shear(rings, meanV[j - 1], meanV[j], j));
      }
    }
    return rate;
  }

  private double cellRate(FluidSlots fluid, double meanV, int j, int i) {
    Plane u = state.field(fluid.u());
    Plane v = state.field(fluid.v());
    double sigma = state.field(fluid.sigma()).at(j, i);
    double thermal = state.field(fluid.thermal()).at(j, i);
    double viscous = state.field(fluid.viscous()).at(j, i);
    double squared =
        Rates.restingSquared(
                rings, j, fluid.gas() * thermal / sigma, fluid.viscousLimit() * viscous / sigma)
            + Rates.flowSquared(
                rings, j, u.at(j, i), u.at(j + 1, i), v.at(j, i) - meanV, v.at(j, i + 1) - meanV);
    return sigma > 0 && thermal > 0 ? Math.sqrt(squared) : Rates.BROKEN;
  }

  /**
   * Every fluid pulls. Leaving the ring's mean out keeps the torque, and drops an axisymmetric pull
   * that the gas does not feel either (Baruteau &amp; Masset 2008).
   */
  private void findMasses() {
    mass.set((_, _) -> 0);
    for (FluidSlots fluid : state.fluids) {
      mass.set((j, i) -> mass.at(j, i) + state.field(fluid.sigma()).at(j, i));
    }
    double[] mean = state.means(mass);
    double subtracted = state.step[Step.MEAN_SUBTRACTED];
    mass.set((j, i) -> (mass.at(j, i) - subtracted * mean[j]) * at(rings, j, AREA));
  }

  private void pull(
      double x, double y, double softeningSquared, double excluded, double[] survey, int at) {
    Plane.Cell strength =
        (j, i) -> {
          double squared = Potential.squared(state.x(rings, j, i) - x, state.y(rings, j, i) - y);
          return Potential.felt(squared, excluded)
              * Potential.pull(mass.at(j, i), squared, softeningSquared);
        };
    survey[at] = state.sum((j, i) -> strength.at(j, i) * (state.x(rings, j, i) - x));
    survey[at + 1] = state.sum((j, i) -> strength.at(j, i) * (state.y(rings, j, i) - y));
  }

  /** Σ A and Σ A r v, with v the mean of a cell's two faces. */
  DiscSample totals(double orbits) {
    double total = 0;
    double momentum = 0;
    for (FluidSlots fluid : state.fluids) {
      Plane.Cell cell = (j, i) -> state.field(fluid.sigma()).at(j, i) * at(rings, j, AREA);
      Plane v = state.field(fluid.v());
      total += state.sum(cell);
      momentum +=
          state.sum((j, i) -> cell.at(j, i) * at(rings, j, CENTRE) * v.onLowerFace(j, i + 1));
    }
    return new DiscSample(orbits, total, momentum);
  }
}
