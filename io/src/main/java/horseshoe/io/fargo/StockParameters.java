package horseshoe.io.fargo;

import static java.util.Map.entry;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** The names and defaults of the parameters of public FARGO3D. A default of 0 or no is left out. */
final class StockParameters {
  private static final Pattern PHYSICAL =
      anyOf(
          """
          AspectRatio Sigma0 SigmaSlope FlaringIndex Nu Alpha Noise Gamma DampingZone TauDamp
          N[xyz] [XY]m(in|ax) Spacing Coordinates Frame OmegaFrame CFL DT Ninterm Ntot
          PlanetConfig PlanetMass SemiMajorAxis OrbitalRadius Eccentricity Inclination MassTaper
          ThicknessSmoothing RocheSmoothing ExcludeHill IndirectTerm ReleaseDate ReleaseRadius
          """);

  /** They steer the display, the files or the build, or act only in runs that are refused. */
  private static final Pattern WITHOUT_EFFECT =
      anyOf(
          """
          Field Cmap Log PlotLog PlotLine Colorbar Autocolor Aspect vmin vmax
          Setup End OutputDir FuncArchFile RealType Vtk Nsnap
          Write(Density|Energy|EnergyRad|Tau|Divergence|[BV][xyz])
          Zm(in|ax) Periodic[YZ] VerticalDamping KillingBCColatitude [XY]M[abc] YMy0
          Cs Oorta Resonance Beta (OhmicDiffusion|HallEffect|AmbipolarDiffusion)Coeff
          """);

  private static final Map<String, String> OF_EVERY_SETUP =
      Map.of(
          "AspectRatio", "0.05",
          "Sigma0", "1",
          "DampingZone", "1.15",
          "TauDamp", "0.3",
          "Spacing", "Lin",
          "Frame", "F",
          "CFL", "0.44");

  private static final Map<String, String> OF_SETUP_FARGO =
      Map.ofEntries(
          entry("Sigma0", "6.3661977237e-4"),
          entry("Nu", "1e-5"),
          entry("PlanetConfig", "planets/jupiter.cfg"),
          entry("ThicknessSmoothing", "0.6"),
          entry("IndirectTerm", "yes"),
          entry("Nx", "384"),
          entry("Ny", "128"),
          entry("Ymin", "0.4"),
          entry("Ymax", "2.5"),
          entry("Frame", "G"),
          entry("OmegaFrame", "1.0005"),
          entry("DT", "0.314159265359"),
          entry("Ninterm", "20"),
          entry("Ntot", "1000"));

  private StockParameters() {}

  /** Whether a parameter can change the result of a 2D run. */
  static boolean isPhysical(String name) {
    return PHYSICAL.matcher(name).matches();
  }

  static boolean isKnown(String name) {
    return isPhysical(name) || WITHOUT_EFFECT.matcher(name).matches();
  }

  static Map<String, String> defaults(String setupName) {
    Map<String, String> defaults = new HashMap<>(OF_EVERY_SETUP);
    if (setupName.equalsIgnoreCase("fargo")) {
      defaults.putAll(OF_SETUP_FARGO);
    }
    return defaults;
  }

  /** A pattern for any of the blank-separated patterns, in any letter case. */
  static Pattern anyOf(String patterns) {
    return Pattern.compile(patterns.strip().replaceAll("\\s+", "|"), Pattern.CASE_INSENSITIVE);
  }
}
