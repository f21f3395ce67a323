/**
 * Problems with known answers, solved on a chosen back end through the same {@code Simulation} as
 * any run. Each problem is a file, and {@link Problem} lists them.
 *
 * <p>{@code scripts/verify-mutations} shows that each fails when a term of the scheme is broken.
 */
@NullMarked
package horseshoe.validation.verify;

import org.jspecify.annotations.NullMarked;
