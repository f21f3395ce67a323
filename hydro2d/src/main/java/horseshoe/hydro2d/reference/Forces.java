package horseshoe.hydro2d.reference;

import static horseshoe.hydro2d.layout.Rings.PER_ARC;
import static horseshoe.hydro2d.layout.Rings.PER_GAP;
import static horseshoe.hydro2d.layout.Rings.PRESSURE;
import static horseshoe.hydro2d.layout.Rings.at;

import horseshoe.hydro2d.layout.FluidSlots;
import horseshoe.hydro2d.layout.Step;
import horseshoe.hydro2d.scheme.Compression;
import horseshoe.hydro2d.scheme.Potential;
import horseshoe.hydro2d.scheme.Pressure;
import horseshoe.hydro2d.scheme.Rotation;
import horseshoe.hydro2d.scheme.Stress;

/** The forces on one fluid, all taken from the velocities with which the step began. */
final class Forces {
  private final State state;
  private final FluidSlots fluid;
  private final double[] rings;
  private final Plane sigma;
  private final Plane u;
  private final Plane v;
  private final Plane oldU;
  private final Plane oldV;
  private final Plane potential;
  private final Plane pressure;
  private final Plane radialStress;
  private final Plane hoopStress;
  private final Plane shearStress;

  Forces(State state, FluidSlots fluid) {
    this.state = state;
    this.fluid = fluid;
    rings = state.tables.ringsBefore;
    sigma = state.field(fluid.sigma());
    u = state.field(fluid.u());
    v = state.field(fluid.v());
    oldU = state.newPlane();
    oldV = state.newPlane();
    potential = state.newPlane();
    pressure = state.newPlane();
    radialStress = state.newPlane();
    hoopStress = state.newPlane();
    shearStress = state.newPlane();
  }

  /** The walls' u is kicked too, since the heating needs it. */
  void kick() {
    int nr = state.nr;
    int planets = state.setup.planets().size();
    oldU.setWithGhosts(u::at);
    oldV.setWithGhosts(v::at);
    potential.set(
        -1,
        nr,
        (j, i) ->
            Potential.of(
                rings, state.step, planets, j, state.x(rings, j, i), state.y(rings, j, i)));
    if (fluid.gas() > 0) {
      stresses();
    }
    pressure.set(-1, nr, this::radialPressure);
    u.set(0, nr, (j, i) -> u.at(j, i) + state.dt() * radial(j, i));
    pressure.set((j, i) -> pressure(j, i, oldV.azimuthalJump(j, i)));
    v.set((j, i) -> v.at(j, i) + state.dt() * azimuthal(j, i));
  }

  private double pressure(int j, int i, double jump) {
    return fluid.gas() * at(rings, j, PRESSURE) * state.field(fluid.thermal()).at(j, i)
        + Pressure.shock(sigma.at(j, i), jump);
  }

  private double radialPressure(int j, int i) {
    double jump = oldU.radialJump(j, i);
    return pressure(j, i, jump) + Pressure.sponge(rings, j, sigma.at(j, i), jump);
  }

  private void stresses() {
    Plane viscous = state.field(fluid.viscous());
    radialStress.set(
        -1,
        state.nr,
        (j, i) -> Stress.normal(rings, j, viscous.at(j, i), across(j, i), along(j, i)));
    hoopStress.set(
        -1,
        state.nr,
        (j, i) -> Stress.normal(rings, j, viscous.at(j, i), along(j, i), across(j, i)));
    shearStress.set(
        0,
        state.nr,
        (j, i) ->
            Stress.shear(
                rings,
                j,
                viscous.onCorner(j, i),
                u.azimuthalJump(j, i - 1),
                v.radialJump(j - 1, i),
                edgeSpeed(j, v.onInnerFace(j, i))));
  }

  private double across(int j, int i) {
    return Stress.radialStretch(rings, j, u.at(j, i), u.at(j + 1, i));
  }

  private double along(int j, int i) {
    return Stress.azimuthalStretch(rings, j, u.at(j, i), u.at(j + 1, i), v.azimuthalJump(j, i));
  }

  private double edgeSpeed(int j, double meanV) {
    return Rotation.edgeSpeed(rings, j, state.step[Step.FRAME_RATE], meanV);
  }

  private double radial(int j, int i) {
    double friction =
        Stress.radialForce(
            rings,
            j,
            radialStress.at(j - 1, i),
            radialStress.at(j, i),
            shearStress.azimuthalJump(j, i),
            hoopStress.onInnerFace(j, i));
    return Pressure.radial(
            rings, j, pressure.radialJump(j - 1, i), sigma.at(j - 1, i), sigma.at(j, i))
        - potential.radialJump(j - 1, i) * at(rings, j, PER_GAP)
        + Rotation.centrifugal(rings, j, edgeSpeed(j, oldV.onCorner(j, i + 1)))
        + friction / sigma.onInnerFace(j, i);
  }

  private double azimuthal(int j, int i) {
    double friction =
        Stress.azimuthalForce(
            rings,
            j,
            hoopStress.azimuthalJump(j, i - 1),
            shearStress.at(j, i),
            shearStress.at(j + 1, i));
    return Pressure.azimuthal(rings, j, pressure.azimuthalJump(j, i - 1), sigma.onLowerFace(j, i))
        - potential.azimuthalJump(j, i - 1) * at(rings, j, PER_ARC)
        + friction / sigma.onLowerFace(j, i);
  }

  void centre() {
    u.set(
        1,
        state.nr - 1,
        (j, i) -> {
          double before = edgeSpeed(j, oldV.onCorner(j, i + 1));
          double after = edgeSpeed(j, v.onCorner(j, i + 1));
          return u.at(j, i) + state.dt() * Rotation.centring(rings, j, before, after);
        });
  }

  void heat() {
    Plane energy = state.field(fluid.thermal());
    energy.set(
        (j, i) -> {
          double shocks =
              Compression.shockHeating(
                  rings, j, sigma.at(j, i), oldU.radialJump(j, i), oldV.azimuthalJump(j, i));
          double heated = energy.at(j, i) + state.dt() * shocks;
          return Compression.squeezed(rings, j, state.dt(), heated, across(j, i) + along(j, i));
        });
  }
}
