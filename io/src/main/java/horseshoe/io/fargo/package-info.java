/**
 * FARGO3D's parameter files and output folders, in and out. In FARGO3D's names, X is azimuth and Y
 * is radius.
 */
@NullMarked
package horseshoe.io.fargo;

import org.jspecify.annotations.NullMarked;
