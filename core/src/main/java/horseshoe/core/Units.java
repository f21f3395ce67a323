package horseshoe.core;

/** Physical constants in cgs, and the length of an orbit in code units. */
public final class Units {
  /** One orbit at r = 1, in code time. */
  public static final double ORBIT = 2 * Math.PI;

  /** The constant of gravitation. */
  public static final double G = 6.6743e-8;

  /** G times the Sun's mass. */
  public static final double GM_SUN = 1.32712440018e26;

  /** The Sun's mass in grams. */
  public static final double SOLAR_MASS = GM_SUN / G;

  /** The Earth's mass over the Sun's. */
  public static final double EARTH_OVER_SUN = 3.003490e-6;

  /** Jupiter's mass over the Sun's. */
  public static final double JUPITER_OVER_SUN = 9.545942e-4;

  /** The astronomical unit in centimetres. */
  public static final double AU = 1.495978707e13;

  /** Boltzmann's constant. */
  public static final double BOLTZMANN = 1.380649e-16;

  /** The atomic mass unit in grams. */
  public static final double ATOMIC_MASS = 1.66053907e-24;

  private Units() {}
}
