package horseshoe.plot;

/** What a field is compared with. */
public enum Reference {
  /** Nothing: it is shown as it is. */
  NONE,
  /** Its mean at the same radius at t = 0. */
  START,
  /** Its mean at the same radius and time, which brings out waves and vortices. */
  MEAN
}
