package horseshoe.io.fargo;

import static horseshoe.io.text.Numbers.exact;

import horseshoe.core.Damping;
import horseshoe.core.Disc;
import horseshoe.core.Gravity;
import horseshoe.core.Grid;
import horseshoe.core.Numerics;
import horseshoe.core.Planet;
import horseshoe.core.RunPlan;
import horseshoe.core.Setup;
import horseshoe.core.Units;
import horseshoe.core.Viscosity;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A setup as the variables.par, planet file and summaries of a FARGO3D run. */
record ExportedSetup(Setup setup) {
  static final String PLANET_FILE = "planets.cfg";
  private static final String SETUP_NAME = "horseshoe";

  String variables() {
    Map<String, Object> values = new TreeMap<>();
    putDisc(values);
    putMesh(values);
    putPlanets(values);
    putRun(values);
    var text = new StringBuilder();
    values.forEach(
        (name, value) ->
            text.append(name)
                .append('\t')
                .append(value instanceof Double number ? exact(number) : value)
                .append('\n'));
    return text.toString();
  }

  private void putDisc(Map<String, Object> values) {
    Disc disc = setup.disc();
    values.put("ASPECTRATIO", disc.aspectRatio());
    values.put("FLARINGINDEX", disc.flaring());
    values.put("SIGMA0", disc.sigma0());
    values.put("SIGMASLOPE", disc.sigmaSlope());
    values.put("ALPHA", disc.viscosity() instanceof Viscosity.Alpha law ? law.alpha() : 0.0);
    values.put("NU", disc.viscosity() instanceof Viscosity.Constant law ? law.nu() : 0.0);
    values.put("GAMMA", 1);
    values.put("DAMPINGZONE", Math.pow(innerZoneRatio(), 1.5));
    values.put("TAUDAMP", setup.damping().time());
  }

  private void putMesh(Map<String, Object> values) {
    Grid grid = setup.grid();
    values.put("COORDINATES", "cylindrical");
    values.put("SPACING", grid.spacing() == Grid.Spacing.LOG ? "Log" : "Lin");
    values.putAll(Map.of("NX", grid.nphi(), "XMIN", -Math.PI, "XMAX", Math.PI));
    values.putAll(Map.of("NY", grid.nr(), "YMIN", grid.rMin(), "YMAX", grid.rMax()));
    values.putAll(Map.of("NZ", 1, "ZMIN", 0, "ZMAX", 1));
  }

  private void putPlanets(Map<String, Object> values) {
    Planet planet = setup.planet();
    values.put("PLANETCONFIG", PLANET_FILE);
    values.put("PLANETMASS", planet.massRatio());
    values.put("ECCENTRICITY", planet.eccentricity());
    values.put("MASSTAPER", planet.taperOrbits() * Units.ORBIT);
    values.put("THICKNESSSMOOTHING", planet.smoothing());
    values.put("ROCHESMOOTHING", 0);
    values.put("EXCLUDEHILL", 0);
    values.put("INDIRECTTERM", setup.gravity().indirectPlanetOnDisc() ? 1 : 0);
    if (setup.numerics().frame() == Numerics.Frame.INERTIAL) {
      values.putAll(Map.of("FRAME", "F", "OMEGAFRAME", 0));
    } else {
      // On a circular orbit the guiding centre is the planet, and some readers do not know G.
      values.put("FRAME", planet.eccentricity() == 0 ? "C" : "G");
      values.put("OMEGAFRAME", planet.meanMotion());
    }
  }

  private void putRun(Map<String, Object> values) {
    RunPlan plan = setup.run();
    values.put("SETUP", SETUP_NAME);
    values.put("OUTPUTDIR", "./");
    values.put("REALTYPE", "float64");
    values.put("CFL", setup.numerics().cfl());
    values.put("DT", Units.ORBIT / plan.samplesPerOrbit());
    values.put("NINTERM", Math.max(1, Math.round(plan.snapshotOrbits() * plan.samplesPerOrbit())));
    values.put("NTOT", Math.max(1, Math.round(plan.orbits() * plan.samplesPerOrbit())));
  }

  String planetFile() {
    var text = new StringBuilder("# name, distance, mass, accretion, feels disk, feels others\n");
    for (int i = 0; i < setup.planets().size(); i++) {
      Planet planet = setup.planets().get(i);
      text.append(
          "Planet%s\t%s\t%s\t0\t%s\t%s\n"
              .formatted(
                  i,
                  exact(planet.radius()),
                  exact(planet.massRatio()),
                  planet.migrates() ? "YES" : "NO",
                  planet.feelsPlanets() ? "YES" : "NO"));
    }
    return text.toString();
  }

  /** The lines of a summary that readers look for. */
  String summary(int number, double orbits) {
    return """
        SETUP '%s' of %s

        COMPILATION OPTION SECTION:
        ==============================
        %s

        OUTPUT %s at simulation time %s

        *** Planetary system config file: %s
        #-----------
        %s
        #-----------
        """
        .formatted(
            SETUP_NAME,
            FargoExport.PROGRAM,
            options(),
            number,
            exact(orbits * Units.ORBIT),
            PLANET_FILE,
            planetFile());
  }

  /** The options with which FARGO3D would come nearest to this setup. */
  private String options() {
    Gravity gravity = setup.gravity();
    return "-DNFLUIDS=1 -DX -DY -DISOTHERMAL -DCYLINDRICAL -DPOTENTIAL -DLEGACY -DSTOCKHOLM"
        + (setup.disc().viscosity() instanceof Viscosity.Alpha
            ? " -DALPHAVISCOSITY"
            : " -DVISCOSITY")
        + (gravity.subtractMeanDensity() ? " -DBM08" : "")
        + (gravity.indirectDiscOnPlanet() ? " -DGASINDIRECTTERM" : "");
  }

  /** Where FARGO3D has one parameter for several keys that differ here. */
  List<String> losses() {
    List<String> losses = new ArrayList<>();
    Damping damping = setup.damping();
    if (Math.abs(setup.grid().rMax() / damping.outer() / innerZoneRatio() - 1) > 1e-9) {
      losses.add("DAMPINGZONE is that of the inner zone");
    }
    Planet first = setup.planet();
    if (setup.planets().stream()
        .anyMatch(
            planet ->
                planet.eccentricity() != first.eccentricity()
                    || planet.taperOrbits() != first.taperOrbits()
                    || planet.smoothing() != first.smoothing())) {
      losses.add("ECCENTRICITY, MASSTAPER and THICKNESSSMOOTHING are the first planet's");
    }
    Gravity gravity = setup.gravity();
    if (gravity.indirectDiscOnPlanet() != gravity.indirectDiscOnDisc()
        || (gravity.indirectDiscOnPlanet() && !gravity.indirectPlanetOnDisc())) {
      losses.add("INDIRECTTERM and GASINDIRECTTERM cannot set the three indirect terms apart");
    }
    return losses.isEmpty()
        ? losses
        : List.of(
            "%s has the exact setup, since in FARGO3D's terms %s"
                .formatted(FargoExport.ORIGINAL_SETUP, String.join(", and ", losses)));
  }

  private double innerZoneRatio() {
    return setup.damping().inner() / setup.grid().rMin();
  }
}
