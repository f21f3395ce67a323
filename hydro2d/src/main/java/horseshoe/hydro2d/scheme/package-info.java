/**
 * The scheme. {@link Stages} lists the parts of a step, and the other classes state each formula
 * once, as a function of numbers. A back end only decides how to walk the grid.
 *
 * <p>TornadoVM compiles the formulas for a GPU, so they may not allocate, throw, make virtual calls
 * or use more of the library than simple arithmetic; KernelSubsetTest has the rules. In them j is
 * the ring, u the radial velocity on a cell's inner face and v the inertial azimuthal velocity on
 * its lower face. "Inner" and "outer" are neighbours in radius, "lower" and "upper" in azimuth.
 */
@NullMarked
package horseshoe.hydro2d.scheme;

import org.jspecify.annotations.NullMarked;
