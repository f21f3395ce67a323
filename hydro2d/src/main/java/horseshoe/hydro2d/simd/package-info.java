/**
 * The scheme for a CPU, with the Vector API and threads. Each stage has the name that it has in
 * {@code reference}, which states the physics; here the same formulas are rearranged for speed.
 * Viscosity is fused into {@link Sources}, and damping into {@link Recovery}.
 *
 * <p>{@link Sweep} takes a block of rings through a whole step in one outward pass. {@link Lanes}
 * explains the order of the cells in a row, on which every loop relies.
 *
 * <p>Each loop is a method whose name ends in {@code Loop}, and neither takes nor returns a vector.
 * The JVM options keep these from being inlined: merged into one caller they pass the JIT's size
 * limit, and then their vectors go to the heap, at ten times the cost.
 */
@NullMarked
package horseshoe.hydro2d.simd;

import org.jspecify.annotations.NullMarked;
