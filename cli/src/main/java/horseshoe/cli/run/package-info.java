/** The commands that cost and make one 2D run: check, run and resume. */
@NullMarked
package horseshoe.cli.run;

import org.jspecify.annotations.NullMarked;
