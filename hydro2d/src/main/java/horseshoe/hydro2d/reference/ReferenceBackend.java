package horseshoe.hydro2d.reference;

import horseshoe.core.DiscSample;
import horseshoe.core.Field;
import horseshoe.core.Fields;
import horseshoe.core.Fluid;
import horseshoe.core.Setup;
import horseshoe.hydro2d.backend.Backend;
import horseshoe.hydro2d.layout.Rings;
import horseshoe.hydro2d.layout.Survey;
import horseshoe.hydro2d.scheme.Stage;
import horseshoe.hydro2d.scheme.Stages;
import horseshoe.hydro2d.scheme.Stencil;
import horseshoe.hydro2d.scheme.Term;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Takes the stages of a step one after another, each over the whole grid. */
public final class ReferenceBackend implements Backend {
  /** The planes of scratch that the forces and the transport of a fluid hold, at most. */
  private static final int PLANES_PER_FLUID = 15;

  private final State state;
  private final List<Stage> stages;
  private final List<Forces> forces;
  private final List<Transport> transports;
  private final Dusts dusts;
  private final Pointwise pointwise;
  private final Surveyor surveyor;

  /** Makes room for a setup's gas. */
  public ReferenceBackend(Setup setup) {
    State fields = new State(setup);
    state = fields;
    stages = Stages.of(setup);
    forces = state.fluids.stream().map(fluid -> new Forces(fields, fluid)).toList();
    transports = state.fluids.stream().map(fluid -> new Transport(fields, fluid)).toList();
    dusts = new Dusts(state);
    pointwise = new Pointwise(state);
    surveyor = new Surveyor(state);
  }

  /** The bytes that it holds for a setup. */
  public static long memoryNeeded(Setup setup) {
    long planes = Field.of(setup).size() + (long) PLANES_PER_FLUID * Fluid.of(setup).size();
    return planes * (setup.grid().nr() + 2 * Rings.GHOSTS) * setup.grid().nphi() * Double.BYTES;
  }

  @Override
  public void advance(double[] step, double[] survey) {
    begin(step, survey);
    for (Stage stage : stages) {
      boolean moved = stages.indexOf(stage) > stages.indexOf(Stencil.RECOVERY);
      double[] profiles = moved ? state.tables.profilesAfter : state.tables.profilesBefore;
      switch (stage) {
        case Term term -> pointwise.apply(term, profiles);
        case Stencil stencil -> apply(stencil, profiles, survey);
      }
    }
  }

  private void apply(Stencil stencil, double[] profiles, double[] survey) {
    switch (stencil) {
      case FORCES -> forces.forEach(Forces::kick);
      case CENTRING -> forces.forEach(Forces::centre);
      case HEATING -> forces.getFirst().heat();
      case DRAG -> dusts.drag();
      case DIFFUSION -> dusts.diffuse();
      case CROSSING -> transports.forEach(Transport::findCrossingSpeeds);
      case RADIAL_TRANSPORT -> transports.forEach(Transport::sweepRadially);
      case AZIMUTHAL_TRANSPORT -> transports.forEach(Transport::sweepAzimuthally);
      case ORBITAL_ADVECTION -> transports.forEach(Transport::advectOrbitally);
      case RECOVERY -> transports.forEach(Transport::recover);
      case DAMPING -> pointwise.damp();
      case FLOOR -> survey[Survey.FLOOR_MASS] = pointwise.applyFloor();
      case WALLS_AFTER_FORCES, WALLS_AFTER_DIFFUSION, WALLS ->
          pointwise.fillGhosts(Stages.refilledBy(stencil, state.setup), profiles);
      case SURVEY -> surveyor.survey(survey);
    }
  }

  private void begin(double[] step, double[] survey) {
    System.arraycopy(step, 0, state.step, 0, state.step.length);
    state.tables.moveTo(step);
    survey[Survey.FLOOR_MASS] = 0;
  }

  @Override
  public void survey(double[] step, double[] survey) {
    begin(step, survey);
    apply(Stencil.WALLS, state.tables.profilesAfter, survey);
    apply(Stencil.SURVEY, state.tables.profilesAfter, survey);
  }

  @Override
  public DiscSample totals(double orbits) {
    return surveyor.totals(orbits);
  }

  @Override
  public void load(Fields band) {
    for (int slot = 0; slot < state.fields.size(); slot++) {
      state.field(slot).load(band.firstRing(), band.get(state.fields.get(slot).name()));
    }
  }

  @Override
  public Fields read(int first, int count) {
    Map<String, double[]> values = new LinkedHashMap<>();
    for (int slot = 0; slot < state.fields.size(); slot++) {
      values.put(state.fields.get(slot).name(), state.field(slot).read(first, count));
    }
    return new Fields(state.tables.mesh(), first, values);
  }

  @Override
  public String name() {
    return "reference";
  }

  @Override
  public String device() {
    return "CPU, plain Java, 1 thread";
  }

  @Override
  public void close() {}
}
