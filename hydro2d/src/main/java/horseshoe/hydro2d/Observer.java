package horseshoe.hydro2d;

/** Watches a run. The time loop knows no files: whatever is kept, an observer keeps. */
@FunctionalInterface
public interface Observer {

  /**
   * Called at t = 0, at each sampling time and at the end. A resumed run does not repeat the sample
   * at which it was saved.
   */
  void sample(Simulation simulation);

  /** Called after every step but the last, and after its sample; false interrupts the run. */
  default boolean keepGoing(Simulation simulation) {
    return true;
  }
}
