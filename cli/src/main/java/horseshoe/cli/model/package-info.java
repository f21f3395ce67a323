/** The commands of the 1D model: migrate and map. */
@NullMarked
package horseshoe.cli.model;

import org.jspecify.annotations.NullMarked;
