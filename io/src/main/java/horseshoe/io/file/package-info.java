/** Writing files so that a kill or a full disk never leaves half of one. */
@NullMarked
package horseshoe.io.file;

import org.jspecify.annotations.NullMarked;
