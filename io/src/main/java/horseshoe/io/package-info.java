/** Setup files, the run folder and FARGO3D's files. */
@NullMarked
package horseshoe.io;

import org.jspecify.annotations.NullMarked;
