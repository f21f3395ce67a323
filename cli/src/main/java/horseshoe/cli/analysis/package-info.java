/**
 * The commands that read finished or running simulations: measure, calibrate, report and convert.
 */
@NullMarked
package horseshoe.cli.analysis;

import org.jspecify.annotations.NullMarked;
