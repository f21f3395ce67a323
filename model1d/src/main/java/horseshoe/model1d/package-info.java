/** The 1D migration model. */
@NullMarked
package horseshoe.model1d;

import org.jspecify.annotations.NullMarked;
