package horseshoe.hydro2d.scheme;

import horseshoe.core.Field;
import horseshoe.core.Mesh;
import horseshoe.core.Setup;

/** The return to the initial temperature: dE/dt = (Σ c_s²/(γ − 1) − E) Ω/β. */
record Cooling() implements Term {
  @Override
  public boolean appliesTo(Setup setup) {
    return setup.gas().adiabatic() && setup.gas().coolingBeta().isPresent();
  }

  @Override
  public String field() {
    return Field.ENERGY;
  }

  @Override
  public double time(Setup setup, Mesh mesh, int j) {
    double r = mesh.centre(j);
    return Math.min(setup.gas().coolingBeta().orElseThrow(), NEVER) * r * Math.sqrt(r);
  }

  @Override
  public double targetPerMass(Setup setup, Mesh mesh, int j) {
    double sound = setup.disc().soundSpeedAt(mesh.centre(j));
    return sound * sound / (setup.gas().gamma() - 1);
  }
}
