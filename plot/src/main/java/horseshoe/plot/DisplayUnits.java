package horseshoe.plot;

import horseshoe.core.Units;
import java.math.BigDecimal;
import java.math.MathContext;

/** The units of a picture: the code's, or physical ones. */
public record DisplayUnits(
    DisplayUnit length,
    DisplayUnit time,
    DisplayUnit density,
    DisplayUnit speed,
    DisplayUnit speedSquared,
    DisplayUnit energy,
    DisplayUnit vortensity,
    DisplayUnit inverseVortensity) {
  /** G = M★ = r₀ = 1, with time in orbits at r₀. */
  public static final DisplayUnits CODE =
      new DisplayUnits(
          new DisplayUnit("r_{0}", 1),
          new DisplayUnit("orbits", 1),
          new DisplayUnit("M_{★}/r_{0}^{2}", 1),
          new DisplayUnit("r_{0} Ω_{0}", 1),
          new DisplayUnit("r_{0}^{2} Ω_{0}^{2}", 1),
          new DisplayUnit("M_{★} Ω_{0}^{2}", 1),
          new DisplayUnit("Ω_{0} r_{0}^{2}/M_{★}", 1),
          new DisplayUnit("M_{★} Ω_{0}^{−1} r_{0}^{−2}", 1));

  private static final double YEAR = 365.25 * 86400;
  private static final double KILOMETRE = 1e5;

  /** The units for a star of so many solar masses, with r₀ at so many au. */
  public static DisplayUnits physical(double starMass, double au) {
    double radius = au * Units.AU;
    double speed = Math.sqrt(Units.GM_SUN * starMass / radius);
    double omega = speed / radius;
    double density = starMass * Units.SOLAR_MASS / (radius * radius);
    return new DisplayUnits(
        new DisplayUnit("au", au),
        new DisplayUnit("yr", Units.ORBIT / omega / YEAR),
        new DisplayUnit("g/cm^{2}", density),
        new DisplayUnit("km/s", speed / KILOMETRE),
        new DisplayUnit("km^{2}/s^{2}", Math.pow(speed / KILOMETRE, 2)),
        new DisplayUnit("erg/cm^{2}", density * speed * speed),
        new DisplayUnit("cm^{2} g^{−1} s^{−1}", omega / density),
        new DisplayUnit("g s/cm^{2}", density / omega));
  }

  /** A time as a title gives it: in orbits, and in years too if those are known. */
  String moment(double orbits) {
    String inOrbits =
        BigDecimal.valueOf(orbits).round(new MathContext(6)).stripTrailingZeros().toPlainString()
            + (orbits == 1 ? " orbit" : " orbits");
    return time.equals(CODE.time) ? inOrbits : time.text(orbits) + " (" + inOrbits + ")";
  }
}
