package horseshoe.hydro2d.scheme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class ElementaryTest {

  @Test
  void sineAndCosineAreTheLibrarysToRoundOff() {
    for (double size = 1e-9; size < 1e6; size *= 1.01) {
      for (double x : new double[] {size, -size}) {
        assertThat(Elementary.sin(x))
            .isCloseTo(Math.sin(x), within(3 * Math.ulp(Math.min(size, 1))));
        assertThat(Elementary.cos(x)).isCloseTo(Math.cos(x), within(3 * Math.ulp(1.0)));
      }
    }
  }

  @Test
  void theAzimuthIsTheLibrarysAllRoundTheCircle() {
    for (int step = -999; step <= 1000; step++) {
      double x = 1.7 * Math.cos(step * Math.PI / 1000);
      double y = 1.7 * Math.sin(step * Math.PI / 1000);
      double expected = Math.atan2(y, x);
      assertThat(Elementary.atan2(y, x)).isCloseTo(expected, within(7e-16 * Math.abs(expected)));
    }
    assertThat(Elementary.atan2(0, 0)).isZero();
    assertThat(Elementary.atan2(0, -1)).isEqualTo(Math.PI);
  }

  @Test
  void theLogarithmKeepsItsDigitsNearOne() {
    for (double excess = 1e-15; excess < 1; excess *= 3) {
      double x = 1 - excess;
      assertThat(Elementary.log(x) / Math.log(x)).isCloseTo(1, within(10 * Math.ulp(1.0)));
    }
  }

  @Test
  void aPowerIsTheLibrarysToRoundOffInItsLogarithm() {
    for (double x = 1e-30; x < 1e30; x *= 1.1) {
      for (double power : new double[] {-1.5, 0.25, 1.0 / 3, 2}) {
        double allowed = 10 * Math.ulp(1.0) * (1 + Math.abs(power * Math.log(x)));
        assertThat(Elementary.pow(x, power) / Math.pow(x, power)).isCloseTo(1, within(allowed));
      }
    }
    assertThat(Elementary.pow(0.7, 0)).isEqualTo(1);
    assertThat(Elementary.pow(1, 0.3)).isEqualTo(1);
  }
}
