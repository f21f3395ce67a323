/** The start of a run from a snapshot, ours or FARGO3D's. */
@NullMarked
package horseshoe.io.start;

import org.jspecify.annotations.NullMarked;
