package horseshoe.hydro2d;

import horseshoe.core.Field;
import horseshoe.core.Fields;
import horseshoe.core.PlanetSample;
import horseshoe.core.RunFailedException;
import horseshoe.core.Setup;
import horseshoe.core.Snapshot;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/**
 * How far a back end has strayed from {@code reference} after some steps of a rippled disc.
 *
 * @param difference the largest in any cell of any field, in the planets and in the disc's totals:
 *     relative for densities, energies and totals, and in code units for the rest
 * @param where the quantity that differs most
 */
public record DeviceCheck(double difference, String where) {
  /** Round-off gives a hundredth of this, and a faulty kernel far more. */
  public static final double TOLERANCE = 1e-11;

  /** The steps of a check, unless it is given a number. */
  public static final int STEPS = 40;

  private static final double DENSITY_RIPPLE = 0.05;
  private static final double SPEED_RIPPLE = 0.003;

  /** Steps a small setup on a back end and on {@code reference}, and compares the two. */
  public static DeviceCheck of(Setup setup, BackendChoice choice, int steps) {
    Snapshot start = rippledStart(setup);
    try (Simulation expected = Simulation.resume(setup, start, BackendChoice.reference())) {
      step(expected, steps);
      try (Simulation actual = Simulation.resume(setup, start, choice)) {
        step(actual, steps);
        return between(actual, expected);
      } catch (RunFailedException failure) {
        return new DeviceCheck(Double.NaN, String.valueOf(failure.getMessage()));
      }
    }
  }

  private static void step(Simulation simulation, int steps) {
    while (simulation.steps() < steps) {
      simulation.advance((int) (steps - simulation.steps()));
    }
  }

  /** In a smooth disc most fluxes vanish, and a limiter takes only one of its branches. */
  private static Snapshot rippledStart(Setup setup) {
    try (Simulation smooth = Simulation.start(setup, BackendChoice.reference())) {
      Snapshot start = smooth.snapshot();
      Map<String, double[]> values = new LinkedHashMap<>();
      for (Field field : Field.of(setup)) {
        values.put(field.name(), rippled(field, start.fields(), values.size()));
      }
      var fields = new Fields(start.fields().mesh(), 0, values);
      return new Snapshot(0, 0, start.frameRate(), 0, start.planets(), fields);
    }
  }

  private static double[] rippled(Field field, Fields smooth, int phase) {
    double[] values = smooth.get(field.name()).clone();
    int n = smooth.mesh().nphi();
    for (int cell = 0; cell < values.length; cell++) {
      int ring = cell / n;
      double wave = Math.sin(3 * smooth.mesh().phiCentre(cell % n) + 0.7 * ring + phase);
      values[cell] +=
          switch (field.kind()) {
            case DENSITY, AMOUNT -> DENSITY_RIPPLE * wave * values[cell];
            case RADIAL_VELOCITY, AZIMUTHAL_VELOCITY -> SPEED_RIPPLE * wave;
            case FRACTION -> DENSITY_RIPPLE * (1 + wave) * (0.5 - values[cell]);
          };
    }
    return values;
  }

  /** Compares two simulations of one setup. */
  static DeviceCheck between(Simulation actual, Simulation expected) {
    Snapshot got = actual.snapshot();
    Snapshot wanted = expected.snapshot();
    double mass = expected.discSample().mass();
    double spin = expected.discSample().angularMomentum();
    DeviceCheck worst =
        new DeviceCheck(Math.abs(got.orbits() - wanted.orbits()), "the time")
            .or(actual.timeStep() / expected.timeStep() - 1, "the time step")
            .or(got.fields().mesh().scale() - wanted.fields().mesh().scale(), "the mesh")
            .or((got.floorMass() - wanted.floorMass()) / mass, "the floor's mass")
            .or(actual.discSample().mass() / mass - 1, "the disc's mass")
            .or(actual.discSample().angularMomentum() / spin - 1, "the angular momentum");
    for (Field field : Field.of(expected.setup())) {
      worst = worst.or(difference(field, got.fields(), wanted.fields()), field.name());
    }
    for (int planet = 0; planet < got.planets().size(); planet++) {
      PlanetSample there = actual.planetSample(planet);
      PlanetSample here = expected.planetSample(planet);
      String of = " of planet " + (planet + 1);
      worst = worst.or(there.a() - here.a(), "a" + of).or(there.e() - here.e(), "e" + of);
    }
    return worst;
  }

  private static double difference(Field field, Fields actual, Fields expected) {
    double[] got = actual.get(field.name());
    double[] wanted = expected.get(field.name());
    boolean relative = field.kind() == Field.Kind.DENSITY || field.kind() == Field.Kind.AMOUNT;
    double largest = 0;
    for (int cell = 0; cell < wanted.length; cell++) {
      double gap = Math.abs(got[cell] - wanted[cell]);
      largest = Math.max(largest, relative && gap > 0 ? gap / Math.abs(wanted[cell]) : gap);
    }
    return largest;
  }

  /** The worse of this and another difference. A NaN is the worst. */
  private DeviceCheck or(double other, String quantity) {
    double size = Math.abs(other);
    return Double.compare(size, difference) > 0 ? new DeviceCheck(size, quantity) : this;
  }

  /** Whether the two agree to round-off. */
  public boolean passed() {
    return difference <= TOLERANCE;
  }

  /** The result in words. */
  public String describe() {
    if (Double.isNaN(difference)) {
      return "FAILED: " + where;
    }
    return String.format(
        Locale.ROOT,
        "%s by %.1e, in %s",
        passed() ? "ok: differs" : "FAILED: differs",
        difference,
        where);
  }
}
