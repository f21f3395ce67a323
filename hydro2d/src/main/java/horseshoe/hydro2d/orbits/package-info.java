/** The planets: their orbits, what the gas sees of them, and the frame that follows the first. */
@NullMarked
package horseshoe.hydro2d.orbits;

import org.jspecify.annotations.NullMarked;
