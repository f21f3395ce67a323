package horseshoe.io.setup;

import static horseshoe.io.text.Numbers.rounded;

import horseshoe.core.Disc;
import horseshoe.core.HorseshoeScales;
import horseshoe.core.Planet;
import horseshoe.core.Setup;
import horseshoe.core.Units;
import java.util.ArrayList;
import java.util.List;

/**
 * Where a following mesh, which is made for one small planet on a circle, does not suit a setup.
 */
final class FollowingWarnings {
  /** The finest rings reach 1.5 x_s, which leaves this many x_s beside the horseshoe region. */
  private static final double ROOM = 0.5;

  private FollowingWarnings() {}

  static List<String> of(Setup setup) {
    Planet planet = setup.planet();
    Disc disc = setup.disc();
    double a = planet.radius();
    double largest = planet.largestMassRatio();
    List<String> reasons = new ArrayList<>();
    if (planet.eccentricity() * a > ROOM * HorseshoeScales.of(setup, a).halfWidth()) {
      reasons.add("an eccentric orbit, which carries the horseshoe region out of the fine rings");
    }
    if (setup.planets().size() > 1) {
      reasons.add("a second planet, which gets coarse rings, and a sponge that absorbs its wake");
    }
    if (Math.sqrt(largest / planet.massRatio()) > 1 + ROOM) {
      reasons.add(
          "a planet that grows so much, since its horseshoe region outgrows the fine rings");
    }
    if (largest > disc.thermalMassAt(a)) {
      reasons.add(
          "a massive planet (%s of the thermal mass h^3), for which the rings' widths are not made"
              .formatted(rounded(largest / disc.thermalMassAt(a), 2)));
    }
    if (opensGap(setup, largest)) {
      reasons.add("a planet that opens a gap, as this one may, since the sponge erases its edges");
    }
    return reasons.stream()
        .map(reason -> "a following mesh does not suit " + reason + "; use linear or log spacing")
        .toList();
  }

  /**
   * Whether the gap would be half empty, at Σ/Σ₀ = 1/(1 + 0.04 q²/(h⁵ α)) (Kanagawa et al. 2015),
   * and has time to form: the one-sided torque of 0.4 q²/h³ needs about 25 h⁵/(q² Ω) to move the
   * gas out of the 2.5 scale heights in which the wake shocks.
   */
  private static boolean opensGap(Setup setup, double massRatio) {
    double a = setup.planet().radius();
    double h = setup.disc().aspectRatioAt(a);
    double alpha = setup.disc().viscosityAt(a) / (h * h * Math.sqrt(a));
    double strength = massRatio * massRatio / Math.pow(h, 5);
    return 0.04 * strength > alpha
        && 25 * a * Math.sqrt(a) / strength < setup.run().orbits() * Units.ORBIT;
  }
}
