/** The commands that examine this machine: devices, bench and verify. */
@NullMarked
package horseshoe.cli.machine;

import org.jspecify.annotations.NullMarked;
