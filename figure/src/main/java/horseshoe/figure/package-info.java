/**
 * Multi-panel line plots and colour maps, as PNG, SVG and CSV, and movies of them. Start from
 * {@link horseshoe.figure.Figure}.
 *
 * <p>Every label may hold subscripts and superscripts, written {@code τ_{vis}} and {@code 10^{−5}}.
 * Nothing here asks the machine for a font or a display: Java's own text drawing fails on cluster
 * nodes that lack fontconfig, and every chart library rests on it.
 */
@NullMarked
package horseshoe.figure;

import org.jspecify.annotations.NullMarked;
