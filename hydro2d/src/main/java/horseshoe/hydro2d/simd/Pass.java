package horseshoe.hydro2d.simd;

import java.util.stream.Stream;

/** A stage's work on one ring at a time. The rings of a step come in rising order. */
@FunctionalInterface
interface Pass {
  /** Called before the first ring of each step. */
  default void begin() {}

  void run(int j);

  /** One pass after another on each ring, as for the fluids of a stage. */
  static Pass all(Stream<? extends Pass> passes) {
    Pass[] each = passes.toArray(Pass[]::new);
    if (each.length == 1) {
      return each[0];
    }
    return new Pass() {
      @Override
      public void begin() {
        for (Pass pass : each) {
          pass.begin();
        }
      }

      @Override
      public void run(int j) {
        for (Pass pass : each) {
          pass.run(j);
        }
      }
    };
  }
}
