package horseshoe.tracks;

import horseshoe.core.Units;
import horseshoe.model1d.LocalDisc;

/**
 * A steady power-law disc around a star. Radii are in au and planet masses in Earth masses.
 *
 * @param starMass in solar masses
 * @param sigmaAt5Au the surface density at 5 au, in g/cm²
 * @param densitySlope β in Σ ∝ r^(−β)
 * @param temperatureAt1Au in kelvin
 * @param temperatureSlope ζ in T ∝ r^(−ζ)
 * @param molecularWeight μ in c_s² = k_B T / (μ m_u)
 */
public record PhysicalDisc(
    double starMass,
    double sigmaAt5Au,
    double densitySlope,
    double temperatureAt1Au,
    double temperatureSlope,
    double molecularWeight,
    double alpha) {

  /** The disc of the maps of Weder, Baruteau &amp; Mordasini 2025. */
  public static PhysicalDisc paper(double alpha, double densitySlope) {
    return new PhysicalDisc(1, 300, densitySlope, 280, 0.5, 2.34, alpha);
  }

  /** h = c_s / (r Ω). */
  public double aspectRatio(double radius) {
    double temperature = temperatureAt1Au * Math.pow(radius, -temperatureSlope);
    double soundSquared = Units.BOLTZMANN * temperature / (molecularWeight * Units.ATOMIC_MASS);
    return Math.sqrt(soundSquared * radius * Units.AU / (starMass * Units.GM_SUN));
  }

  /** Q = h M★ / (π Σ r²). */
  public double toomreQ(double radius) {
    return aspectRatio(radius) / (Math.PI * localMassRatio(radius));
  }

  /** M_thermal = h³ M★, above which a planet starts to open a gap. */
  public double thermalMass(double radius) {
    return Math.pow(aspectRatio(radius), 3) / massRatio(1);
  }

  /** M_feedback = 3.8 (Q/h)^(−5/13) ⅔ M_thermal (Rafikov 2002). It changes no torque. */
  public double feedbackMass(double radius) {
    return feedbackMassRatio(aspectRatio(radius), toomreQ(radius)) / massRatio(1);
  }

  /** M_feedback/M★. */
  static double feedbackMassRatio(double h, double toomreQ) {
    return 3.8 * Math.pow(toomreQ / h, -5.0 / 13) * 2 / 3 * h * h * h;
  }

  double massRatio(double planetMass) {
    return planetMass * Units.EARTH_OVER_SUN / starMass;
  }

  /** The disc at a radius, with that radius as the unit of length. */
  LocalDisc local(double radius) {
    return new LocalDisc(
        localMassRatio(radius), aspectRatio(radius), densitySlope, temperatureSlope, alpha);
  }

  /** Σ r² / M★. */
  private double localMassRatio(double radius) {
    double sigma = sigmaAt5Au * Math.pow(radius / 5, -densitySlope);
    return sigma * Math.pow(radius * Units.AU, 2) / (starMass * Units.SOLAR_MASS);
  }
}
