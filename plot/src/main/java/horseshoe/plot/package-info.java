/** Pictures of a run's fields and planets. Start from {@link horseshoe.plot.FieldPictures}. */
@NullMarked
package horseshoe.plot;

import org.jspecify.annotations.NullMarked;
