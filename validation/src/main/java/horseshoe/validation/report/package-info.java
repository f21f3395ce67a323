/**
 * The report: findings, tables and figures on one self-contained page. Start from {@link
 * horseshoe.validation.report.Report}.
 *
 * <p>Sentences and tables are written in ASCII (tau_vis, +/-), so that a terminal can show them as
 * they are. The page typesets those symbols.
 */
@NullMarked
package horseshoe.validation.report;

import org.jspecify.annotations.NullMarked;
