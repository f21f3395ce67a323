package horseshoe.core;

import io.soabase.recordbuilder.core.RecordBuilder;

/**
 * Which gravitational terms act.
 *
 * @param subtractMeanDensity the planets do not feel each ring's mean density (Baruteau &amp;
 *     Masset 2008)
 * @param indirectPlanetOnDisc the star's acceleration by the planets acts on the gas and the orbits
 * @param indirectDiscOnPlanet the star's acceleration by the disc acts on the planets
 * @param indirectDiscOnDisc the star's acceleration by the disc acts on the gas
 */
@RecordBuilder
public record Gravity(
    boolean subtractMeanDensity,
    boolean indirectPlanetOnDisc,
    boolean indirectDiscOnPlanet,
    boolean indirectDiscOnDisc)
    implements GravityBuilder.With {

  /** The paper's. */
  public static final Gravity DEFAULT = new Gravity(true, true, true, false);
}
