package horseshoe.core;

/** Where the samples of a 2D run go, in time order. */
public interface SampleSink {
  /** Takes a sample of the planet with this index. */
  void add(int planet, PlanetSample sample);

  /** Takes the disc's totals, and the mass that the density floor has added since t = 0. */
  void add(DiscSample sample, double floorMass);

  /** Takes a sample of the vortensity along the first planet's orbit. */
  void add(VortensitySample sample);
}
