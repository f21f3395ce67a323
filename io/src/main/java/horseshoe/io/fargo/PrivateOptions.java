package horseshoe.io.fargo;

import static horseshoe.io.fargo.Lack.Bars.READING;
import static horseshoe.io.fargo.Lack.Bars.RUNNING;

import horseshoe.io.fargo.Lack.Bars;
import horseshoe.io.text.Excerpt;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The flags and keys that people have added to their own copies of FARGO3D. Their names are all
 * that there is to go by: one that speaks of physics is refused, and any other gets a note.
 */
record PrivateOptions(Parameters parameters, Build build, Findings findings) {
  /** Public FARGO3D's flags that are translated or refused. */
  private static final Pattern ACCOUNTED_FOR =
      StockParameters.anyOf(
          """
          [XYZ] CYLINDRICAL CARTESIAN SPHERICAL SHEARING\\w+ ISOTHERMAL ADIABATIC POLYTROPIC MHD
          POTENTIAL NODEFAULTSTAR STOCKHOLM (ALPHA)?VISCOSITY BM08 GASINDIRECTTERM HILLCUT FLOOR
          NFLUIDS DRAGFORCE (CONSTANT)?STOKESNUMBER CONSTANTDRAG DUSTDIFFUSION HARDBOUNDARIES
          """);

  private static final Pattern OTHER_SCHEME =
      StockParameters.anyOf(
          "STANDARD RAM DONOR NOSUBSTEP2 STRONG_SHOCK PPA_STEEPENER COLLISIONPREDICTOR");

  private static final Pattern DUST =
      StockParameters.anyOf(".*(dust|stokes|particle|pebble|grain|epstein|coagul).*");

  /** As in NOCOOLING, but not NONLINEAR or NORMAL. */
  private static final String SWITCHES_OFF = "NO(?!N|RM).*";

  private record Physics(String name, Bars bars, Pattern names, String remedy) {
    Physics(String name, Bars bars, String names, String remedy) {
      this(name, bars, StockParameters.anyOf(names), remedy);
    }
  }

  private static final List<Physics> HINTS =
      List.of(
          new Physics("self-gravity", READING, ".*self_?grav.* (use_?)?sg(_.*)?", ""),
          new Physics("dust of a kind of its own", RUNNING, DUST, ""),
          new Physics(
              "cooling of a kind of its own",
              RUNNING,
              ".*(cool|thermal_?relax).*",
              "gas.cooling_beta=B"),
          new Physics(
              "heating or radiation",
              RUNNING,
              ".*(heat|radiat|irrad|thermal_?diff|conduct).* fld(_.*)?",
              ""),
          new Physics("an energy equation of its own", RUNNING, ".*energy_?eq.* adiabatic", ""),
          new Physics("accretion", RUNNING, ".*(accret|sink).*", ""),
          new Physics(
              "a wind or evaporation", RUNNING, ".*((?<!up)wind(?!ow)|evapor|infall).*", ""));

  void find() {
    List<String> flags = new ArrayList<>(build.flags().keySet());
    flags.removeIf(ACCOUNTED_FOR.asMatchPredicate().or(Build.WITHOUT_PHYSICS.asMatchPredicate()));
    for (String flag : List.copyOf(flags)) {
      if (OTHER_SCHEME.matcher(flag).matches()) {
        flags.remove(flag);
        findings.note(
            build.withSource(flag)
                + " chooses another scheme than FARGO3D's usual one, which horseshoe has");
      }
    }
    for (Physics physics : HINTS) {
      List<String> named =
          flags.stream()
              .filter(physics.names().asMatchPredicate())
              .filter(flag -> !flag.matches(SWITCHES_OFF))
              .toList();
      flags.removeAll(named);
      Optional<String> evidence =
          named.isEmpty() || isIdleDust(physics, named)
              ? key(physics)
              : Optional.of(build.withSource(String.join(", ", named)));
      findings.lack(physics.bars(), physics.name(), evidence, physics.remedy());
    }
    if (!flags.isEmpty()) {
      findings.note(
          "private flags, whose code horseshoe cannot see and leaves out: "
              + String.join(", ", flags.stream().map(Excerpt::of).toList()));
    }
  }

  /** A law of drag does nothing in a build of one fluid. */
  private boolean isIdleDust(Physics physics, List<String> flags) {
    return physics.names() == DUST
        && build.dusts() == 0
        && flags.stream().allMatch(flag -> flag.matches("(?i).*(size|epstein|stokes).*"));
  }

  /**
   * A number alone asks for nothing in a known build, whose flags would tell; a switch that is on
   * does. Where there is dust, keys about dust are its settings.
   */
  private Optional<String> key(Physics physics) {
    if (physics.names() == DUST && build.dusts() > 0) {
      return Optional.empty();
    }
    return parameters.given().stream()
        .filter(word -> physics.names().matcher(word.name()).matches())
        .filter(
            word -> !StockParameters.isKnown(word.name()) && !word.name().matches("(?i)write.*"))
        .filter(word -> build.isAssumed() ? !word.isOff() : isSwitchedOn(word))
        .findFirst()
        .map(word -> word.evidence() + "; remove such lines if your build does not use them");
  }

  private boolean isSwitchedOn(Word word) {
    return word.text().matches("(?i)y|yes")
        || (parameters.writtenByARun()
            && word.text().equals("1")
            && word.name().matches("(?i)self_?gravity"));
  }
}
