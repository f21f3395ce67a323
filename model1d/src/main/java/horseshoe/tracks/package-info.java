/**
 * <b>Internal: not part of the supported API, and free to change in any release.</b> Tracks and
 * reduction maps for horseshoe's own commands, built on the API of {@link horseshoe.model1d}.
 */
@NullMarked
package horseshoe.tracks;

import org.jspecify.annotations.NullMarked;
