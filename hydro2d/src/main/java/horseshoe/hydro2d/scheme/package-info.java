/** What every back end shares: its interface, the per-ring tables and the layout of a step. */
@NullMarked
package horseshoe.hydro2d.scheme;

import org.jspecify.annotations.NullMarked;
