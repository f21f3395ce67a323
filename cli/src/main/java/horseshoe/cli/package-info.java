/** The commands: the only module that prints. */
@NullMarked
package horseshoe.cli;

import org.jspecify.annotations.NullMarked;
