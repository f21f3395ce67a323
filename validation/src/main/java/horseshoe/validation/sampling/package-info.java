/** What is sampled of a running simulation, and when. */
@NullMarked
package horseshoe.validation.sampling;

import org.jspecify.annotations.NullMarked;
