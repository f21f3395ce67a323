/**
 * The scheme, as static per-cell methods on flat arrays: the readable statement of the physics and
 * the oracle for the other back ends. {@link ReferenceBackend#advance} lists the stages in order.
 *
 * <p>TornadoVM compiles these same methods for a GPU, so they may not allocate, throw, make virtual
 * calls or use more of the library than simple arithmetic; KernelSubsetTest has the rules. In them
 * j is the ring, i the column, n the number of columns, u the radial velocity and v the inertial
 * azimuthal velocity.
 */
@NullMarked
package horseshoe.hydro2d.reference;

import org.jspecify.annotations.NullMarked;
