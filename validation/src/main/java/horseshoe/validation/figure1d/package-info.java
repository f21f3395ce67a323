/** The figures of the 1D model alone: its tracks and its reduction maps. */
@NullMarked
package horseshoe.validation.figure1d;

import org.jspecify.annotations.NullMarked;
