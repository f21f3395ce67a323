package horseshoe.hydro2d.scheme;

import horseshoe.core.Disc;
import horseshoe.core.Field;
import horseshoe.core.Mesh;
import horseshoe.core.Setup;

/**
 * The torque of a wind, which makes the gas drift at u_w (McNally et al. 2017): dv/dt = u_w ∂(r
 * v₀)/(r ∂r), with the initial rotation v₀.
 */
record WindTorque() implements Term {
  @Override
  public boolean appliesTo(Setup setup) {
    return setup.wind().speed() != 0;
  }

  @Override
  public String field() {
    return Field.VPHI;
  }

  @Override
  public double push(Setup setup, Mesh mesh, int j) {
    Disc disc = setup.disc();
    double inner = mesh.edge(j);
    double outer = mesh.edge(j + 1);
    double rise = outer * disc.rotationSpeedAt(outer) - inner * disc.rotationSpeedAt(inner);
    return setup.wind().speedAt(disc, mesh.centre(j)) * rise / (mesh.centre(j) * mesh.width(j));
  }
}
