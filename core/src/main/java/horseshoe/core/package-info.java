/** Immutable values that the other modules share. */
@NullMarked
package horseshoe.core;

import org.jspecify.annotations.NullMarked;
