/** The command that draws pictures and movies of a run. */
@NullMarked
package horseshoe.cli.plot;

import org.jspecify.annotations.NullMarked;
