/**
 * The methods that TornadoVM compiles and launches: each finds its cell or ring and calls the
 * scheme. Their {@code int} arguments are fixed for a run, and become constants in the device code.
 *
 * <p>Of TornadoVM they use {@code KernelContext} alone, so that a test can check them where there
 * is no SDK.
 */
@NullMarked
package horseshoe.hydro2d.tornado.kernels;

import org.jspecify.annotations.NullMarked;
