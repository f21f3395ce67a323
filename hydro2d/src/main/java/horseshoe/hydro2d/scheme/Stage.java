package horseshoe.hydro2d.scheme;

import horseshoe.core.Setup;

/** One part of a step: a {@link Stencil}, which each back end walks, or a {@link Term}. */
public sealed interface Stage permits Stencil, Term {
  /** Whether a setup has the physics that it stands for. A run pays for no other stage. */
  boolean appliesTo(Setup setup);

  /** How many rings further in it reads what the stages before it have left. */
  int inwardReach();

  /** How many rings further out it does. */
  int outwardReach();
}
