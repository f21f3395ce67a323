/** The benchmarks that need only the other modules' public classes. */
@NullMarked
package horseshoe.benchmarks;

import org.jspecify.annotations.NullMarked;
