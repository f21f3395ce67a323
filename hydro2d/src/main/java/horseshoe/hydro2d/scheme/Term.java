package horseshoe.hydro2d.scheme;

import horseshoe.core.Mesh;
import horseshoe.core.Setup;

/**
 * A change to one field that needs nothing but the cell itself: dX/dt = push + (X₀ Σ − X)/τ, where
 * the push, X₀ and τ depend on the ring. They go into a table that every back end reads, so a new
 * term is one file and one line in {@link Stages}. On a following mesh each must be a power of r.
 */
public non-sealed interface Term extends Stage {
  /** The τ of a term that relaxes nothing: so long that dt/τ is lost in any sum. */
  double NEVER = 1e100;

  /** The name of the field that it changes. Σ is that of the field's own fluid. */
  String field();

  /** The steady rate of change in ring j. */
  default double push(Setup setup, Mesh mesh, int j) {
    return 0;
  }

  /** τ in ring j, which may be 0. */
  default double time(Setup setup, Mesh mesh, int j) {
    return NEVER;
  }

  /** X₀ in ring j. */
  default double targetPerMass(Setup setup, Mesh mesh, int j) {
    return 0;
  }

  @Override
  default int inwardReach() {
    return 0;
  }

  @Override
  default int outwardReach() {
    return 0;
  }
}
