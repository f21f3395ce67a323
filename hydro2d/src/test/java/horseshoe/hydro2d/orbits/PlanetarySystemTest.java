package horseshoe.hydro2d.orbits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import horseshoe.core.Gravity;
import horseshoe.core.Numerics;
import horseshoe.core.Planet;
import horseshoe.core.PlanetState;
import horseshoe.core.Setup;
import horseshoe.hydro2d.scheme.Step;
import horseshoe.hydro2d.scheme.Survey;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlanetarySystemTest {
  private static final Setup INERTIAL =
      Setup.paper().with(Numerics.DEFAULT.withFrame(Numerics.Frame.INERTIAL));

  private final double[] step = new double[Step.length(2)];
  private final double[] survey = new double[Survey.length(2)];

  private static PlanetarySystem start(Setup setup) {
    return new PlanetarySystem(
        setup, setup.planets().stream().map(PlanetarySystem::initialState).toList());
  }

  @Test
  void theGuidingCentreOfAnEccentricOrbitTurnsAtTheMeanMotion() {
    PlanetarySystem system =
        start(
            Setup.paper()
                .with(
                    Planet.DEFAULT
                        .withMassRatio(1e-3)
                        .withRadius(1.3)
                        .withEccentricity(0.3)
                        .withMigrates(false)));
    for (int k = 0; k < 400; k++) {
      system.advance(0.03, 0, 0, survey, step);
      assertThat(step[Step.FRAME_RATE])
          .isCloseTo(Math.sqrt(1.001 / Math.pow(1.3, 3)), within(1e-10));
    }
    assertThat(system.states().getFirst().semiMajorAxis()).isCloseTo(1.3, within(1e-11));
    assertThat(system.states().getFirst().eccentricity()).isCloseTo(0.3, within(1e-11));
  }

  @Test
  void twoPlanetsAndTheStarKeepTheirEnergy() {
    PlanetarySystem system =
        start(
            INERTIAL.with(
                Planet.DEFAULT.withMassRatio(3e-3).withEccentricity(0.1),
                Planet.DEFAULT.withMassRatio(1e-3).withRadius(1.7)));
    double energy = energy(system.states());
    for (int k = 0; k < 2000; k++) {
      system.advance(0.02, 0, 0, survey, step);
    }
    assertThat(energy(system.states()) / energy).isCloseTo(1, within(1e-11));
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
    start(INERTIAL.with(Planet.DEFAULT.withMassRatio(1e-3).withMigrates(false).withTaperOrbits(6)))
        .advance(0.01, 2, 7, survey, step);
    assertThat(step[Step.before(0) + Step.MASS]).isCloseTo(0.25e-3, within(1e-18));
    assertThat(step[Step.after(0) + Step.MASS]).isEqualTo(1e-3);
  }

  @Test
  void eachIndirectTermHasItsOwnSwitch() {
    double dt = 1e-6;
    survey[Survey.STAR] = 0.25;
    for (int switches = 0; switches < 8; switches++) {
      Gravity gravity =
          new Gravity(true, (switches & 1) != 0, (switches & 2) != 0, (switches & 4) != 0);
      PlanetarySystem system =
          start(INERTIAL.with(gravity).with(Planet.DEFAULT.withMassRatio(1e-2)));
      system.advance(dt, 0, 0, survey, step);
      double byPlanet = gravity.indirectPlanetOnDisc() ? 1e-2 : 0;
      assertThat(step[Step.INDIRECT_X])
          .isEqualTo(byPlanet + (gravity.indirectDiscOnDisc() ? 0.25 : 0));
      assertThat(system.states().getFirst().vx() / dt)
          .isCloseTo(-1 - byPlanet - (gravity.indirectDiscOnPlanet() ? 0.25 : 0), within(1e-9));
    }
  }
}
