/**
 * The flat arrays through which the time loop and the back ends talk, laid out so that a device can
 * hold them: what depends on radius alone, what describes a step, and what a step reports.
 */
@NullMarked
package horseshoe.hydro2d.layout;

import org.jspecify.annotations.NullMarked;
