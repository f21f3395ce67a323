package horseshoe.plot;

/** A way of looking at a run. */
public enum View {
  /** The disc from above. */
  DISC,
  /** Radius against azimuth. */
  POLAR,
  /** The horseshoe region, with streamlines and the separatrix. */
  HORSESHOE,
  /** The mean of each ring against radius. */
  PROFILE,
  /** The planets' orbits and torques against time. It needs no snapshot. */
  ORBIT;

  /** Whether it shows a field in colours. */
  public boolean isMap() {
    return this != PROFILE && this != ORBIT;
  }
}
