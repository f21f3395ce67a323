/**
 * The methods that TornadoVM compiles and launches. They walk the grid and call the formulas of
 * {@code scheme}. A thread's x is the column, its y the ring or band, and its z the fluid or field,
 * so neighbouring threads read neighbouring memory. A step leaves Σ and the riders in the state
 * until it has moved them, and keeps the new velocities in {@code kicked}, at the same slots.
 *
 * <p>The {@code int} arguments are fixed for a run and become constants in the device code, so a
 * branch on one costs nothing. {@code dust} is 0 in a launch for the gas, and 1 in one for all the
 * dusts.
 *
 * <p>Two rules of TornadoVM's make some kernels long: a local array can be indexed only in the
 * method that allocates it, and a method can return one number only. Of TornadoVM they use {@code
 * KernelContext} alone, so that a test can check them where there is no SDK.
 */
@NullMarked
package horseshoe.hydro2d.tornado.kernels;

import org.jspecify.annotations.NullMarked;
