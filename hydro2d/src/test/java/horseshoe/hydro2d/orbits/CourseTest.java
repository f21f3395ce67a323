package horseshoe.hydro2d.orbits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import horseshoe.core.Gravity;
import horseshoe.core.Numerics;
import horseshoe.core.Planet;
import horseshoe.core.PlanetState;
import horseshoe.core.Setup;
import horseshoe.core.Units;
import horseshoe.hydro2d.layout.Step;
import horseshoe.hydro2d.layout.Survey;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class CourseTest {
  private static final Setup INERTIAL =
      Setup.paper().with(Numerics.DEFAULT.withFrame(Numerics.Frame.INERTIAL));
  private static final Planet HEAVY = Planet.DEFAULT.withMassRatio(1e-3);

  /** Takes steps of one length, with no disc but what the survey already holds. */
  private static Course after(int steps, double dt, Course course) {
    course.survey[Survey.RATE] = Numerics.DEFAULT.cfl() / dt;
    course.aimAt(1e9);
    for (int step = 0; step < steps; step++) {
      Clock.begin(course.clock, course.rules, course.survey, course.step);
    }
    return course;
  }

  @Test
  void theGuidingCentreOfAnEccentricOrbitTurnsAtTheMeanMotion() {
    Course course = Course.start(Setup.paper().with(HEAVY.withRadius(1.3).withEccentricity(0.3)));
    for (int k = 0; k < 400; k++) {
      assertThat(after(1, 0.03, course).frameRate())
          .isCloseTo(Math.sqrt(1.001 / Math.pow(1.3, 3)), within(1e-10));
    }
    assertThat(course.planets().getFirst().semiMajorAxis()).isCloseTo(1.3, within(1e-11));
    assertThat(course.planets().getFirst().eccentricity()).isCloseTo(0.3, within(1e-11));
  }

  @Test
  void thePlanetsOwnFrameKeepsAnEccentricPlanetOnItsAxis() {
    Setup setup =
        Setup.paper()
            .with(Numerics.DEFAULT.withFrame(Numerics.Frame.PLANET))
            .with(HEAVY.withEccentricity(0.3));

    assertThat(after(100, 0.03, Course.start(setup)).planets().getFirst().y())
        .isCloseTo(0, within(1e-13));
  }

  @Test
  void twoPlanetsAndTheStarKeepTheirEnergy() {
    Course course =
        Course.start(
            INERTIAL.with(HEAVY.withMassRatio(3e-3).withEccentricity(0.1), HEAVY.withRadius(1.7)));
    double energy = energy(course.planets());

    assertThat(energy(after(2000, 0.02, course).planets()) / energy).isCloseTo(1, within(1e-11));
  }

  @Test
  void theyKeepItThroughCloseEncountersOnLongSteps() {
    Planet light = Planet.DEFAULT.withMassRatio(1e-4);
    Course course = Course.start(INERTIAL.with(light, light.withRadius(1.03)));
    double energy = energy(course.planets());

    assertThat(energy(after(2000, 0.1, course).planets()) / energy).isCloseTo(1, within(1e-7));
  }

  /** In the frame of the centre of mass. */
  private static double energy(List<PlanetState> planets) {
    PlanetState a = planets.get(0);
    PlanetState b = planets.get(1);
    double momentum =
        Math.hypot(a.mass() * a.vx() + b.mass() * b.vx(), a.mass() * a.vy() + b.mass() * b.vy());
    double energy =
        -momentum * momentum / (2 * (1 + a.mass() + b.mass()))
            - a.mass() * b.mass() / Math.hypot(a.x() - b.x(), a.y() - b.y());
    for (PlanetState planet : planets) {
      energy +=
          planet.mass()
              * ((planet.vx() * planet.vx() + planet.vy() * planet.vy()) / 2 - 1 / planet.radius());
    }
    return energy;
  }

  @Test
  void theGasSeesAQuarterOfTheMassAThirdOfTheWayThroughTheTaper() {
    Course course = Course.start(INERTIAL.with(HEAVY.withTaperOrbits(6)));

    assertThat(after(100, 0.02 * Units.ORBIT, course).step[Step.after(0) + Step.MASS])
        .isCloseTo(0.25e-3, within(1e-16));
    assertThat(after(201, 0.02 * Units.ORBIT, course).step[Step.after(0) + Step.MASS])
        .isEqualTo(1e-3);
  }

  @Test
  void aGrowingPlanetKeepsItsAngularMomentumPerMass() {
    Planet growing = HEAVY.withFinalMassRatio(OptionalDouble.of(5e-3)).withGrowthOrbits(3);
    PlanetState grown =
        after(1000, 0.02, Course.start(Setup.paper().with(growing))).planets().getFirst();

    assertThat(grown.mass()).isEqualTo(5e-3);
    assertThat(grown.semiMajorAxis() * (1 - Math.pow(grown.eccentricity(), 2)) * (1 + grown.mass()))
        .isCloseTo(1.001, within(1e-9));
  }

  @Test
  void aLedPlanetReachesItsReleaseRadiusOnTime() {
    Planet led = HEAVY.withReleaseOrbits(10).withReleaseRadius(OptionalDouble.of(1.2));
    Course course = Course.start(Setup.paper().with(led));

    assertThat(after(1000, 0.005 * Units.ORBIT, course).sample(0).r()).isCloseTo(1.1, within(1e-4));
    assertThat(after(1000, 0.005 * Units.ORBIT, course).sample(0).r()).isCloseTo(1.2, within(1e-4));
  }

  @Test
  void eachIndirectTermHasItsOwnSwitch() {
    double dt = 1e-6;
    for (int switches = 0; switches < 8; switches++) {
      Gravity gravity =
          new Gravity(true, (switches & 1) != 0, (switches & 2) != 0, (switches & 4) != 0);
      Course course = Course.start(INERTIAL.with(gravity).with(Planet.DEFAULT.withMassRatio(1e-2)));
      course.survey[Survey.STAR] = 0.25;
      after(1, dt, course);
      double byPlanet = gravity.indirectPlanetOnDisc() ? 1e-2 : 0;
      assertThat(course.step[Step.INDIRECT_X])
          .isEqualTo(byPlanet + (gravity.indirectDiscOnDisc() ? 0.25 : 0));
      assertThat(course.planets().getFirst().vx() / dt)
          .isCloseTo(-1 - byPlanet - (gravity.indirectDiscOnPlanet() ? 0.25 : 0), within(1e-9));
    }
  }
}
