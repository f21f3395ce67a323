package horseshoe.io.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
  @ParameterizedTest
  @ValueSource(strings = {"0", "8", "3000", "-0.05", "1e-3", "2.7e-5", "1e6", "1.923076923076923"})
  void aNumberIsWrittenAsAPersonTypesIt(String text) {
    assertThat(Numbers.exact(Double.parseDouble(text))).isEqualTo(text);
  }
}
