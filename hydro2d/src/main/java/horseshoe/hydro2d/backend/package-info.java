/** What a back end must offer, and how one in another module is found. */
@NullMarked
package horseshoe.hydro2d.backend;

import org.jspecify.annotations.NullMarked;
