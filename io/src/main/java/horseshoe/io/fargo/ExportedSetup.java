package horseshoe.io.fargo;

import static horseshoe.io.text.Numbers.exact;

import horseshoe.core.Boundary;
import horseshoe.core.Disc;
import horseshoe.core.Dust;
import horseshoe.core.Mesh;
import horseshoe.core.Planet;
import horseshoe.core.RunPlan;
import horseshoe.core.Setup;
import horseshoe.core.Units;
import horseshoe.core.Viscosity;
import java.util.Map;
import java.util.TreeMap;

/** A setup on one mesh as the variables.par, planet file and summaries of a FARGO3D run. */
record ExportedSetup(Setup setup, Mesh mesh) {
  static final String PLANET_FILE = "planets.cfg";
  private static final String SETUP_NAME = "horseshoe";

  String variables() {
    Map<String, Object> values = new TreeMap<>();
    putFluids(values);
    putMesh(values);
    putPlanets(values);
    putFrame(values);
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

  private void putFluids(Map<String, Object> values) {
    Disc disc = setup.disc();
    values.put("ASPECTRATIO", disc.aspectRatio());
    values.put("FLARINGINDEX", disc.flaring());
    values.put("SIGMA0", disc.sigma0());
    values.put("SIGMASLOPE", disc.sigmaSlope());
    values.put("ALPHA", disc.viscosity() instanceof Viscosity.Alpha law ? law.alpha() : 0.0);
    values.put("NU", disc.viscosity() instanceof Viscosity.Constant law ? law.nu() : 0.0);
    values.put("GAMMA", setup.gas().adiabatic() ? setup.gas().gamma() : 1);
    values.put("DAMPINGZONE", Math.pow(setup.damping().inner() / setup.grid().rMin(), 1.5));
    values.put("TAUDAMP", setup.damping().time());
    for (int i = 0; i < setup.dusts().size(); i++) {
      values.put("INVSTOKES" + (i + 1), 1 / setup.dusts().get(i).stokes());
      values.putIfAbsent("EPSILON", setup.dusts().get(i).dustToGas());
    }
  }

  /** With the spacing F, FARGO3D and its readers take the edges from the domain files. */
  private void putMesh(Map<String, Object> values) {
    values.put("COORDINATES", "cylindrical");
    values.put(
        "SPACING",
        switch (setup.grid().spacing()) {
          case LINEAR -> "Lin";
          case LOG -> "Log";
          case FOLLOW, LISTED -> "F";
        });
    values.putAll(Map.of("NX", mesh.nphi(), "XMIN", -Math.PI, "XMAX", Math.PI));
    values.putAll(Map.of("NY", mesh.nr(), "YMIN", mesh.rMin(), "YMAX", mesh.rMax()));
    values.putAll(Map.of("NZ", 1, "ZMIN", 0, "ZMAX", 1));
  }

  /** FARGO3D has one eccentricity, taper and smoothing for all, so they are the first planet's. */
  private void putPlanets(Map<String, Object> values) {
    values.put("INDIRECTTERM", setup.gravity().indirectPlanetOnDisc() ? 1 : 0);
    if (setup.planets().isEmpty()) {
      values.put("PLANETCONFIG", "NONE");
      return;
    }
    Planet planet = setup.planet();
    values.put("PLANETCONFIG", PLANET_FILE);
    values.put("PLANETMASS", planet.massRatio());
    values.put("ECCENTRICITY", planet.eccentricity());
    values.put("MASSTAPER", planet.taperOrbits() * Units.ORBIT);
    values.put("THICKNESSSMOOTHING", planet.smoothingHill().isPresent() ? 0 : planet.smoothing());
    values.put("ROCHESMOOTHING", planet.smoothingHill().orElse(0));
    values.put("EXCLUDEHILL", planet.excludeHill() ? 1 : 0);
    if (planet.releaseOrbits() > 0) {
      values.put("RELEASEDATE", planet.releaseOrbits() * Units.ORBIT);
      values.put("RELEASERADIUS", planet.releaseRadius().orElse(planet.radius()));
    }
  }

  private void putFrame(Map<String, Object> values) {
    values.putAll(
        switch (setup.numerics().frame()) {
          case INERTIAL -> Map.of("FRAME", "F", "OMEGAFRAME", 0);
          case FIXED -> Map.of("FRAME", "F", "OMEGAFRAME", setup.numerics().frameRate());
          case PLANET -> Map.of("FRAME", "C", "OMEGAFRAME", setup.planet().meanMotion());
          // On a circular orbit the guiding centre is the planet, and some readers do not know G.
          case GUIDING_CENTRE ->
              Map.of(
                  "FRAME",
                  setup.planet().eccentricity() == 0 ? "C" : "G",
                  "OMEGAFRAME",
                  setup.planet().meanMotion());
        });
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
    String planets =
        "*** Planetary system config file: %s\n#-----------\n%s\n#-----------\n"
            .formatted(PLANET_FILE, planetFile());
    return """
        SETUP '%s' of %s

        COMPILATION OPTION SECTION:
        ==============================
        %s

        OUTPUT %s at simulation time %s

        BOUNDARY CONDITIONS SECTION:
        ==============================
        %s
        ==============================
        %s"""
        .formatted(
            SETUP_NAME,
            FargoExport.PROGRAM,
            options(),
            number,
            exact(orbits * Units.ORBIT),
            boundaryFile().repeat(1 + setup.dusts().size()),
            setup.planets().isEmpty() ? "" : planets);
  }

  private String boundaryFile() {
    Boundary edges = setup.boundary();
    return rules(
            "Density", rule(edges.density()), rule(edges.outerDensity().orElse(edges.density())))
        + rules("Vx", GhostRule.KEPLERIAN, GhostRule.KEPLERIAN)
        + rules(
            "Vy",
            edges.inner() == Boundary.Edge.OPEN ? GhostRule.INWARD_FLOW_ONLY : GhostRule.WALL,
            edges.outer() == Boundary.Edge.OPEN ? GhostRule.OUTWARD_FLOW_ONLY : GhostRule.WALL);
  }

  private static GhostRule rule(Boundary.Density density) {
    return density == Boundary.Density.MIRROR ? GhostRule.MIRROR : GhostRule.POWER_LAW;
  }

  private static String rules(String field, GhostRule inner, GhostRule outer) {
    return "%s:\n\tYmin: %s\n\tYmax: %s\n".formatted(field, inner.usualName(), outer.usualName());
  }

  /** The options with which FARGO3D would come nearest to this setup. */
  private String options() {
    return "-DNFLUIDS=%s %s -DLEGACY -DSTOCKHOLM"
            .formatted(1 + setup.dusts().size(), StockParameters.PLAIN_DISC)
        + (setup.gas().adiabatic() ? " -DADIABATIC" : " -DISOTHERMAL")
        + (setup.disc().viscosity() instanceof Viscosity.Alpha
            ? " -DALPHAVISCOSITY"
            : " -DVISCOSITY")
        + (setup.gas().densityFloor() > 0 ? " -DFLOOR" : "")
        + (setup.dusts().isEmpty() ? "" : " -DDRAGFORCE -DSTOKESNUMBER")
        + (setup.dusts().stream().anyMatch(Dust::diffusion) ? " -DDUSTDIFFUSION" : "")
        + (setup.planets().stream().anyMatch(Planet::excludeHill) ? " -DHILLCUT" : "")
        + (setup.gravity().subtractMeanDensity() ? " -DBM08" : "")
        + (setup.gravity().indirectDiscOnPlanet() ? " -DGASINDIRECTTERM" : "");
  }
}
