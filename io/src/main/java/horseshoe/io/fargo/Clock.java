package horseshoe.io.fargo;

import horseshoe.core.Units;

/**
 * Turns FARGO3D's times into orbits. A DT such as 0.314159 is meant as a twentieth of an orbit, so
 * it is taken as one, and its multiples fall exactly on our sampling times.
 *
 * @param orbit the time that counts as an orbit: 2π, to as many digits as DT has
 * @param keepsTheSamples whether every multiple of DT is one of our sampling times
 */
record Clock(double orbit, int samplesPerOrbit, boolean keepsTheSamples) {
  private static final double TYPED_DIGITS = 1e-5;

  /** FARGO3D sums its time step by step, so a long run drifts by this fraction at most. */
  static final double DRIFT = 1e-9;

  /** The clock of a run that is sampled at this interval, in code time. */
  static Clock sampledEvery(double interval) {
    int samplesPerOrbit = Math.clamp(Math.round(Units.ORBIT / interval), 1, 100_000);
    double orbit = interval * samplesPerOrbit / Math.max(1, Math.rint(interval / Units.ORBIT));
    boolean fits = Math.abs(orbit / Units.ORBIT - 1) < TYPED_DIGITS;
    return new Clock(fits ? orbit : Units.ORBIT, samplesPerOrbit, fits);
  }

  double orbits(double time) {
    double orbits = time / orbit;
    double sample = Math.rint(orbits * samplesPerOrbit) / samplesPerOrbit;
    return Math.abs(sample - orbits) <= DRIFT * orbits ? sample : orbits;
  }
}
