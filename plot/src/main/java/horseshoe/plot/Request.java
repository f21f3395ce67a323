package horseshoe.plot;

import horseshoe.figure.ColourScale;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user wants to see of a field. Whatever is null is chosen to suit the data.
 *
 * @param views maps, which go side by side, or the profile alone
 * @param planet the number of the planet from which azimuths are counted
 * @param inertial whether the disc and polar views stand still in space, rather than turn with it
 * @param radii in the unit of the picture
 * @param range of the colours or of the profile's axis, in the unit of the picture
 */
public record Request(
    String field,
    Reference reference,
    List<View> views,
    int planet,
    boolean inertial,
    @Nullable Span radii,
    @Nullable Span range,
    @Nullable Boolean logarithmic,
    @Nullable ColourScale colours,
    @Nullable String title) {}
