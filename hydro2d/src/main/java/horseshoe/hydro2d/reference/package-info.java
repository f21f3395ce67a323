/**
 * The plainest walk over the grid: each stage of {@code scheme} in turn, for every cell, on one
 * thread. It is the oracle for the other back ends. j is the ring and i the column.
 */
@NullMarked
package horseshoe.hydro2d.reference;

import org.jspecify.annotations.NullMarked;
