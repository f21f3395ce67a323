/** The run folder: series, snapshots, checkpoints and status. */
@NullMarked
package horseshoe.io.run;

import org.jspecify.annotations.NullMarked;
