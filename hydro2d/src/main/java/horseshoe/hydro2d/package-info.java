/** The 2D solver: the scheme, its CPU back ends, the planets and the time loop. */
@NullMarked
package horseshoe.hydro2d;

import org.jspecify.annotations.NullMarked;
