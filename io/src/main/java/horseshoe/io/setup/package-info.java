/**
 * Setup files. {@link horseshoe.io.setup.SetupFile} is the way in, and {@code Keys} lists the
 * sections, in which every key is declared.
 *
 * <p>{@code TomlReader} turns text into a {@code Draft} of raw entries, which {@code --set} and
 * sweeps edit. {@code Resolver} converts and completes a draft to {@code Settings}, and {@code
 * Consistency} checks the keys against each other. Every value keeps its origin for messages.
 */
@NullMarked
package horseshoe.io.setup;

import org.jspecify.annotations.NullMarked;
