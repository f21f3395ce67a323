/** What the commands share: their common options, progress, tables and exit statuses. */
@NullMarked
package horseshoe.cli.console;

import org.jspecify.annotations.NullMarked;
