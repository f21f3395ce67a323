/**
 * The clock and the planets. {@link Course} holds them for the host. All that a step does to them
 * is in static methods on flat arrays, under the rules of the formulas in {@code scheme}, so that a
 * device can take many steps alone.
 */
@NullMarked
package horseshoe.hydro2d.orbits;

import org.jspecify.annotations.NullMarked;
