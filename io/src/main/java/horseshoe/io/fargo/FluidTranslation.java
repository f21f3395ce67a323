package horseshoe.io.fargo;

import static horseshoe.io.fargo.Lack.Bars.RUNNING;

import horseshoe.core.Disc;
import horseshoe.core.Dust;
import horseshoe.core.Gas;
import horseshoe.core.Viscosity;
import horseshoe.io.fargo.SourceFiles.Collision;
import horseshoe.io.text.Excerpt;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The disc, its gas and its dusts. */
record FluidTranslation(Parameters parameters, Build build, Findings findings) {
  /** The least density that FARGO3D's FLOOR leaves. */
  static final double FLOOR = 1e-11;

  Disc disc() {
    return Disc.DEFAULT
        .withAspectRatio(word("disc.aspect_ratio", "AspectRatio").positive())
        .withFlaring(word("disc.flaring", "FlaringIndex").number())
        .withSigmaSlope(word("disc.sigma_slope", "SigmaSlope").number())
        .withSigma0(word("disc.sigma0", "Sigma0").positive())
        .withViscosity(viscosity());
  }

  private Viscosity viscosity() {
    boolean builtWithAlpha = build.has("ALPHAVISCOSITY");
    boolean buildDecides =
        parameters.isGiven("Alpha")
            && parameters.isGiven("Nu")
            && (builtWithAlpha || build.has("VISCOSITY"));
    boolean alpha = buildDecides ? builtWithAlpha : parameters.prefers("Alpha", "Nu");
    if (buildDecides) {
      findings.note("Alpha and Nu are both set, and the build uses " + (alpha ? "Alpha" : "Nu"));
    }
    return alpha
        ? new Viscosity.Alpha(word("disc.alpha", "Alpha").notNegative())
        : new Viscosity.Constant(word("disc.nu", "Nu").notNegative());
  }

  Gas gas() {
    Gas gas = Gas.DEFAULT;
    if (build.has("FLOOR")) {
      findings.note("FLOOR becomes gas.density_floor, at the value that public FARGO3D has in C");
      gas = gas.withDensityFloor(FLOOR);
    }
    // Without a build, Gamma is kept for the user who says that the gas is adiabatic.
    if (build.has("ADIABATIC") || MissingPhysics.unexplainedGamma(parameters, build).isPresent()) {
      gas = gas.withGamma(word("gas.gamma", "Gamma").positive());
    }
    return build.has("ADIABATIC") ? gas.withEquationOfState(Gas.EquationOfState.ADIABATIC) : gas;
  }

  List<Dust> dusts(SourceFiles sources) {
    List<Dust> dusts = new ArrayList<>();
    for (int number = 1; number <= build.dusts(); number++) {
      dusts.add(dust(number, sources.collisions()));
    }
    return dusts;
  }

  /** Which parameter is a dust's drag is the set-up's choice; the public one takes InvStokesN. */
  private Dust dust(int number, List<Collision> collisions) {
    String name = "InvStokes" + number;
    Optional<Collision> own =
        collisions.stream()
            .filter(call -> call.fluid().equals(Integer.toString(number)))
            .findFirst()
            .or(
                () ->
                    collisions.stream().filter(call -> !call.fluid().matches("\\d+")).findFirst());
    Dust dust =
        Dust.DEFAULT
            .withFeedback(own.map(Collision::feedback).orElse(true))
            .withDiffusion(build.has("DUSTDIFFUSION"));

    Optional<String> otherRate =
        own.filter(call -> !call.rate().equalsIgnoreCase(name))
            .map(call -> "ColRate(" + Excerpt.of(call.rate()) + ", ...) in " + call.file())
            .or(() -> absence(name));
    String stokes = dustKey(number, "stokes");
    findings.lack(RUNNING, "the Stokes number of dust" + number, otherRate, stokes + "=ST");
    if (otherRate.isEmpty()) {
      dust = dust.withStokes(1 / word(stokes, name).positive());
    }

    String share = dustKey(number, "dust_to_gas");
    findings.lack(RUNNING, "the density of dust" + number, absence("Epsilon"), share + "=RATIO");
    return absence("Epsilon").isPresent()
        ? dust
        : dust.withDustToGas(word(share, "Epsilon").positive());
  }

  private Optional<String> absence(String name) {
    return parameters.find(name).isPresent()
        ? Optional.empty()
        : Optional.of("no " + name + " in " + parameters.file());
  }

  private static String dustKey(int number, String name) {
    return "dust" + number + "." + name;
  }

  private Word word(String key, String name) {
    return findings.origin(key, parameters.get(name));
  }
}
