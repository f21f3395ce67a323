/**
 * The memory time of the horseshoe region, measured from a 2D run as Weder, Baruteau &amp;
 * Mordasini (2025) do. Start from {@link horseshoe.validation.memory.Measurement}.
 */
@NullMarked
package horseshoe.validation.memory;

import org.jspecify.annotations.NullMarked;
