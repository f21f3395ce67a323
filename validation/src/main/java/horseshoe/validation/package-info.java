/** Measurements of the memory, 1D against 2D, verification problems, figures and the report. */
@NullMarked
package horseshoe.validation;

import org.jspecify.annotations.NullMarked;
