/** The campaign command: the runs of a sweep, here or on Slurm. */
@NullMarked
package horseshoe.cli.campaign;

import org.jspecify.annotations.NullMarked;
