package horseshoe.hydro2d;

import static horseshoe.hydro2d.layout.Rings.CENTRE;
import static horseshoe.hydro2d.layout.Rings.at;

import horseshoe.core.Field;
import horseshoe.core.Setup;
import horseshoe.core.Units;
import horseshoe.hydro2d.layout.FluidSlots;
import horseshoe.hydro2d.layout.Tables;
import horseshoe.hydro2d.scheme.Rates;
import java.util.List;

/** How many steps a run will take, from the rates of its initial disc. */
final class StepEstimate {
  private StepEstimate() {}

  static long of(Setup setup) {
    double[] rings = new Tables(setup).ringsAfter;
    FluidSlots gas = FluidSlots.of(setup).getFirst();
    List<Field> fields = Field.of(setup);
    double rate = 0;
    for (int j = 0; j < setup.grid().nr(); j++) {
      double r = at(rings, j, CENTRE);
      double sigma = setup.disc().sigmaAt(r);
      double thermal = fields.get(gas.thermal()).start().applyAsDouble(r) / sigma;
      double viscous = fields.get(gas.viscous()).start().applyAsDouble(r) / sigma;
      rate = Math.max(rate, Math.sqrt(Rates.restingSquared(rings, j, thermal, viscous)));
      if (j > 0) {
        double inner = setup.disc().rotationSpeedAt(at(rings, j - 1, CENTRE));
        rate = Math.max(rate, Rates.shear(rings, inner, setup.disc().rotationSpeedAt(r), j));
      }
    }
    int samples = setup.run().samplesPerOrbit();
    double perSample = Math.ceil(Units.ORBIT / samples * rate / setup.numerics().cfl());
    return (long) Math.ceil(perSample * samples * setup.run().orbits());
  }
}
