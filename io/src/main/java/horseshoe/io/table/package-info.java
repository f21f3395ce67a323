/** CSV tables: one header row, and numbers at full precision. */
@NullMarked
package horseshoe.io.table;

import org.jspecify.annotations.NullMarked;
