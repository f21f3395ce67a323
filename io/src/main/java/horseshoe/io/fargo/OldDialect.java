package horseshoe.io.fargo;

import static horseshoe.io.fargo.Lack.Bars.RUNNING;
import static java.util.Map.entry;

import horseshoe.core.Boundary;
import horseshoe.core.Damping;
import horseshoe.core.Gas;
import horseshoe.core.Grid;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** The parameter files of the original FARGO and of FARGO-ADSG, which need no build. */
record OldDialect(Parameters parameters, Findings findings) {
  /** FARGO3D's names for the parameters that mean the same. */
  static final Map<String, String> RENAMED =
      Map.of(
          "Nrad", "Ny",
          "Nsec", "Nx",
          "Rmin", "Ymin",
          "Rmax", "Ymax",
          "RadialSpacing", "Spacing",
          "Viscosity", "Nu",
          "AlphaViscosity", "Alpha",
          "AdiabaticIndex", "Gamma",
          "DampingToDynamicalTimeRatio", "TauDamp");

  static final Map<String, String> DEFAULTS =
      Map.of(
          "IndirectTerm", "yes", "Gamma", "1.4", "InnerBoundary", "Wall", "BetaCoolingTime", "10");

  private static final Pattern TRANSLATED_OR_IDLE =
      StockParameters.anyOf(
          """
          EnergyEquation InnerBoundary WaveKillingZones WKZRm(in|ax) DampTo(Ini|Axi|Viscous)
          BetaCooling(Time|Slope)? ViscousHeating DiscardGasIndirectTerm BM08Trick Transport Disk
          AddFloors DensityFloor FactorUnit\\w+ Write\\w+ SoftWriting ReadPlanetFileAtRestart
          LabelAdvection SgThicknessSmoothing (Cavity|Transition)(Radius|Ratio|Width)
          """);

  /** The physics that horseshoe lacks, and the parameters that switch each on. */
  private static final List<Map.Entry<String, Pattern>> SWITCHES =
      List.of(
          entry("self-gravity", StockParameters.anyOf("SelfGravity")),
          entry("dust of a fixed size", StockParameters.anyOf("NbPart DustFluid")),
          entry("turbulence", StockParameters.anyOf("MHD")),
          entry("evaporation", StockParameters.anyOf("(Photo|Disc)Evaporation")),
          entry(
              "a source of mass", StockParameters.anyOf("OuterSourceMass AddMass ImposedDensity")),
          entry("an imposed drift", StockParameters.anyOf("ImposedDiskDrift LambdaDoubling")),
          entry("a forced orbit", StockParameters.anyOf("Forced(Inner)?Circular Retrograde\\w+")),
          entry("a viscosity that changes", StockParameters.anyOf("ReleaseDateViscosity")),
          entry("physical units", StockParameters.anyOf("l0 m0")),
          entry(
              "another initial disc",
              StockParameters.anyOf("AddNoise AddM\\d\\w* TailOff ExponentialDecay CavityTorque")));

  private static final Pattern THERMAL_SWITCHES =
      StockParameters.anyOf(
          """
          ThermalCooling StellarIrradiation (Thermal|Entropy|Radiative)Diffusion TempPresc
          """);

  static boolean knows(String name) {
    return RENAMED.keySet().stream().anyMatch(name::equalsIgnoreCase)
        || TRANSLATED_OR_IDLE.matcher(name).matches()
        || THERMAL_SWITCHES.matcher(name).matches()
        || SWITCHES.stream().anyMatch(physics -> physics.getValue().matcher(name).matches());
  }

  /** The build of FARGO3D that comes nearest. These codes always have the disc's indirect term. */
  Build build() {
    return Build.assumed(
        StockParameters.PLAIN_DISC
            + (parameters.isYes("EnergyEquation") ? " -DADIABATIC" : " -DISOTHERMAL")
            + (parameters.isYes("DiscardGasIndirectTerm") ? "" : " -DGASINDIRECTTERM")
            + (parameters.isYes("BM08Trick") ? " -DBM08" : ""));
  }

  void findLacks() {
    findings.note(
        "this is a file of the original FARGO or of FARGO-ADSG. horseshoe has FARGO3D's scheme,"
            + " which differs from theirs in transport, ghost rings and the Hill sphere's taper,"
            + " so the results agree to truncation error at best");
    SWITCHES.forEach(physics -> lackIfOn(physics.getKey(), physics.getValue()));
    lackIfOn("a cavity", "CavityRadius", "CavityRatio");
    lackIfOn("a step in the aspect ratio", "TransitionRadius", "TransitionRatio");
    findings.lack(RUNNING, "a run without gas", evidence("Disk", "n"));
    findings.lack(RUNNING, "a binary", evidence("Frame", "b"));
    if (parameters.isYes("EnergyEquation")) {
      lackIfOn("radiation or conduction", THERMAL_SWITCHES);
      if (parameters.isYes("BetaCooling")) {
        lackIfOn(
            "a cooling time that is not a multiple of 1/Ω",
            StockParameters.anyOf("BetaCoolingSlope"));
      }
      if ((parameters.isSet("Nu") || parameters.isSet("Alpha"))
          && evidence("ViscousHeating", "n").isEmpty()) {
        String on = "on unless " + parameters.file() + " has ViscousHeating no";
        findings.lack(RUNNING, "viscous heating", Optional.of(on));
      }
    }
  }

  private void lackIfOn(String physics, Pattern names) {
    findings.lack(RUNNING, physics, parameters.firstOn(names).map(Word::evidence));
  }

  private void lackIfOn(String physics, String radius, String ratio) {
    if (parameters.isSet(radius)) {
      Optional<Word> step = parameters.given(ratio).filter(word -> word.number() != 1);
      findings.lack(RUNNING, physics, step.map(Word::evidence));
    }
  }

  private Optional<String> evidence(String name, String start) {
    return parameters
        .given(name)
        .filter(word -> word.startsWithIgnoringCase(start))
        .map(Word::evidence);
  }

  /** InnerBoundary is a wall (W or R), open (O), or a wall behind damping zones (E). */
  Boundary boundary() {
    Word inner = parameters.get("InnerBoundary");
    if (inner.startsWithIgnoringCase("o")) {
      return Boundary.DEFAULT.withInner(Boundary.Edge.OPEN).withDensity(Boundary.Density.MIRROR);
    }
    if (!inner.text().matches("(?i)[wre].*")) {
      findings.lack(
          RUNNING,
          "another rule at the edges",
          Optional.of(inner.evidence()),
          "boundary.inner=closed");
    }
    return Boundary.DEFAULT;
  }

  Damping damping(Grid grid) {
    Optional<String> asked =
        evidence("WaveKillingZones", "y").or(() -> evidence("InnerBoundary", "e"));
    if (asked.isEmpty()) {
      return Damping.none(grid);
    }
    if (!parameters.isSet("WKZRmin") || !parameters.isSet("WKZRmax")) {
      findings.lack(RUNNING, "damping zones without WKZRmin and WKZRmax", asked, "damping.inner=R");
      return Damping.none(grid);
    }
    if (evidence("DampToViscous", "y").isPresent()
        || (evidence("DampToAxi", "n").isEmpty() && evidence("DampToIni", "y").isEmpty())) {
      findings.note(
          "the zones damp towards the initial disc, not towards ring means or a viscous disc");
    }
    return Damping.of(
        findings.origin("damping.inner", parameters.get("WKZRmin")).positive(),
        findings.origin("damping.outer", parameters.get("WKZRmax")).positive(),
        findings.origin("damping.time", parameters.get("TauDamp")).positive());
  }

  /** The gas with its cooling and its floor. */
  Gas complete(Gas plain) {
    Gas gas = plain;
    if (gas.adiabatic() && parameters.isYes("BetaCooling")) {
      Word time = findings.origin("gas.cooling_beta", parameters.get("BetaCoolingTime"));
      findings.note("BetaCooling relaxes the temperature towards its initial value");
      gas = gas.withCoolingBeta(OptionalDouble.of(time.positive()));
    }
    return parameters.isSet("DensityFloor") && evidence("AddFloors", "n").isEmpty()
        ? gas.withDensityFloor(parameters.get("DensityFloor").positive())
        : gas;
  }
}
