/** A snapshot between its grid points: interpolated fields, streamlines and the separatrix. */
@NullMarked
package horseshoe.validation.flow;

import org.jspecify.annotations.NullMarked;
