/**
 * The 1D models against 2D runs: the fit of the memory factor, and each model's errors. Start from
 * {@link horseshoe.validation.compare.Assessment}.
 */
@NullMarked
package horseshoe.validation.compare;

import org.jspecify.annotations.NullMarked;
