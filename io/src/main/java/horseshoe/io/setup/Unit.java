package horseshoe.io.setup;

import static java.math.MathContext.DECIMAL128;
import static java.util.stream.Collectors.joining;

import horseshoe.core.Units;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A physical unit. Sizes are decimal, so that 2.08 au over 5.2 au is exactly the 0.4 that the same
 * setup has in code units.
 *
 * @param names the usual name first, then other spellings
 * @param cgs its size in grams, centimetres and seconds
 */
record Unit(Dimension dimension, BigDecimal cgs, List<String> names) {
  private static final double JULIAN_YEAR = 365.25 * 86400;

  static final BigDecimal SUN = BigDecimal.valueOf(Units.SOLAR_MASS);
  static final BigDecimal AU = BigDecimal.valueOf(Units.AU);

  private static final List<Unit> ALL =
      List.of(
          suns(Units.EARTH_OVER_SUN, "earth", "earths", "mearth", "me"),
          suns(Units.JUPITER_OVER_SUN, "jupiter", "jupiters", "mjupiter", "mjup", "mj"),
          suns(1, "sun", "suns", "msun", "solar"),
          of(Dimension.MASS, 1, "g"),
          of(Dimension.MASS, 1e3, "kg"),
          of(Dimension.LENGTH, Units.AU, "au"),
          of(Dimension.LENGTH, 1, "cm"),
          of(Dimension.LENGTH, 1e2, "m"),
          of(Dimension.LENGTH, 1e5, "km"),
          of(Dimension.SURFACE_DENSITY, 1, "g/cm2", "gcm-2"),
          of(Dimension.SURFACE_DENSITY, 0.1, "kg/m2", "kgm-2"),
          of(Dimension.VISCOSITY, 1, "cm2/s", "cm2s-1"),
          of(Dimension.VISCOSITY, 1e4, "m2/s", "m2s-1"),
          of(Dimension.TIME, JULIAN_YEAR, "yr", "year", "years"),
          of(Dimension.TIME, 1e3 * JULIAN_YEAR, "kyr"),
          of(Dimension.TIME, 1e6 * JULIAN_YEAR, "Myr"));

  private static Unit of(Dimension dimension, double cgs, String... names) {
    return new Unit(dimension, BigDecimal.valueOf(cgs), List.of(names));
  }

  private static Unit suns(double mass, String... names) {
    return new Unit(
        Dimension.MASS, SUN.multiply(BigDecimal.valueOf(mass), DECIMAL128), List.of(names));
  }

  /** The unit of this name, in any letter case, with or without spaces, "_" and "^". */
  static Optional<Unit> named(String name, Dimension dimension) {
    String plain = name.toLowerCase(Locale.ROOT).replaceAll("[\\s_^]", "").replace('²', '2');
    return ALL.stream()
        .filter(unit -> unit.dimension == dimension)
        .filter(unit -> unit.names.stream().anyMatch(plain::equalsIgnoreCase))
        .findFirst();
  }

  /** The usual names of the units of one dimension, with commas between them. */
  static String namesFor(Dimension dimension) {
    return ALL.stream()
        .filter(unit -> unit.dimension == dimension)
        .map(unit -> unit.names.getFirst())
        .collect(joining(", "));
  }
}
