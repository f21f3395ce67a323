/**
 * The scheme for a CPU, with the Vector API and threads. Each stage is a {@link Pass} whose loops
 * rearrange the formulas of {@code scheme} for speed; tests hold them to {@code reference}.
 *
 * <p>A {@link Block} takes its rings through a whole step in one outward sweep, in the order that
 * {@link Schedule} derives from the stages' reaches. {@link Lanes} explains the order of the cells
 * in a row, on which every loop relies.
 *
 * <p>Each loop is a method whose name ends in {@code Loop}, and neither takes nor returns a vector.
 * The JVM options keep these from being inlined: merged into one caller they pass the JIT's size
 * limit, and then their vectors go to the heap, at ten times the cost.
 */
@NullMarked
package horseshoe.hydro2d.simd;

import org.jspecify.annotations.NullMarked;
