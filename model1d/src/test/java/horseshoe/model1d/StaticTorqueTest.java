package horseshoe.model1d;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import horseshoe.core.Units;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StaticTorqueTest {

  static List<ReferenceRow> rows() {
    return ReferenceRow.read("static_torque.csv");
  }

  @ParameterizedTest
  @MethodSource("rows")
  void scalesAndTorquesMatchTheReference(ReferenceRow row) {
    double q = row.number("q");
    double h = row.number("h");
    double softening = row.number("softening");
    var disc =
        new LocalDisc(
            1e-3, h, row.number("beta"), 1 - 2 * row.number("flaring"), row.number("alpha"));
    var torque = new StaticTorque(softening).at(disc, LocalGas.ISOTHERMAL, q, 1);
    var scales = torque.scales();

    matches(scales.halfWidth(), row.number("xs_over_r"));
    matches(scales.librationTime() / Units.ORBIT, row.number("tau_lib_orbits"));
    matches(scales.viscousTime() / Units.ORBIT, row.number("tau_vis_orbits"));
    matches(torque.lindblad(), row.number("gammaL_over_gamma0"));
    matches(torque.corotation(), row.number("gammaC_over_gamma0"));

    Migration migration =
        MigrationSolver.of(Model.NONE)
            .withSoftening(softening)
            .solve(disc, new MigratingPlanet(q, 1, 1));
    matches(
        migration.staticTorque() / (Math.pow(q / h, 2) * disc.surfaceDensity()),
        row.number("gammaL_over_gamma0") + row.number("gammaC_over_gamma0"));
  }

  private static void matches(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, within(Math.max(1e-6 * Math.abs(expected), 1e-9)));
  }
}
