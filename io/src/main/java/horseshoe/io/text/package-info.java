/** Text as people write and save it. */
@NullMarked
package horseshoe.io.text;

import org.jspecify.annotations.NullMarked;
