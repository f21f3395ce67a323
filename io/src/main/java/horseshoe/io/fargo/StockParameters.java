package horseshoe.io.fargo;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The names and defaults of the parameters of public FARGO3D. */
final class StockParameters {
  private static final Pattern PHYSICAL =
      anyOf(
          """
          AspectRatio Sigma0 SigmaSlope FlaringIndex Nu Alpha Noise Gamma DampingZone TauDamp
          N[xyz] [XY]m(in|ax) Spacing Coordinates Frame OmegaFrame CFL DT Ninterm Ntot
          PlanetConfig PlanetMass SemiMajorAxis OrbitalRadius Eccentricity Inclination MassTaper
          ThicknessSmoothing RocheSmoothing ExcludeHill IndirectTerm ReleaseDate ReleaseRadius
          InvStokes\\d+ Epsilon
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

  /** The options of any disc that horseshoe runs, but for its equation of state. */
  static final String PLAIN_DISC = "-DX -DY -DCYLINDRICAL -DPOTENTIAL";

  private static final List<String> ZERO_BY_DEFAULT =
      List.of("FlaringIndex", "SigmaSlope", "Nu", "OmegaFrame", "Eccentricity", "MassTaper");

  private static final Map<String, String> OF_EVERY_SETUP =
      Map.of(
          "AspectRatio", "0.05",
          "Sigma0", "1",
          "DampingZone", "1.15",
          "TauDamp", "0.3",
          "Spacing", "Lin",
          "Frame", "F",
          "Gamma", "1.66666667",
          "CFL", "0.44");

  private static final Map<String, String> OF_BOTH_DISCS =
      Map.of(
          "Nu", "1e-5",
          "PlanetConfig", "planets/jupiter.cfg",
          "ThicknessSmoothing", "0.6",
          "Nx", "384",
          "Ny", "128",
          "Ymin", "0.4",
          "Ymax", "2.5",
          "DT", "0.314159265359",
          "Ninterm", "20");

  private static final Map<String, Map<String, String>> OF_SETUP =
      Map.of(
          "FARGO",
          Map.of(
              "Sigma0", "6.3661977237e-4",
              "IndirectTerm", "yes",
              "Frame", "G",
              "OmegaFrame", "1.0005",
              "Ntot", "1000"),
          "FARGO_MULTIFLUID",
          Map.of(
              "Sigma0", "1e-4",
              "SigmaSlope", "0.5",
              "InvStokes1", "10",
              "InvStokes2", "1",
              "InvStokes3", "0.1",
              "Epsilon", "1",
              "Ntot", "2000"));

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
    ZERO_BY_DEFAULT.forEach(name -> defaults.put(name, "0"));
    Map<String, String> own = OF_SETUP.get(Parameters.key(setupName));
    if (own != null) {
      defaults.putAll(OF_BOTH_DISCS);
      defaults.putAll(own);
    }
    return defaults;
  }

  /**
   * The options of the stock build for these parameters. It has a dust for each InvStokesN, or in a
   * run's folder for each dustNdens file.
   */
  static String options(Parameters parameters) {
    Path folder = Folders.folderOf(parameters.file());
    int fluids = 1;
    while (parameters.writtenByARun()
        ? !Folders.numbered(folder, "dust" + fluids + "dens").isEmpty()
        : parameters.isSet("InvStokes" + fluids)) {
      fluids++;
    }
    return PLAIN_DISC
        + " -DISOTHERMAL -DSTOCKHOLM -DDRAGFORCE -DSTOKESNUMBER -DDUSTDIFFUSION -DNFLUIDS="
        + fluids;
  }

  /** A pattern for any of the blank-separated patterns, in any letter case. */
  static Pattern anyOf(String patterns) {
    return Pattern.compile(patterns.strip().replaceAll("\\s+", "|"), Pattern.CASE_INSENSITIVE);
  }
}
