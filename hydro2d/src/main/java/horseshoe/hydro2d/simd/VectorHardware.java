package horseshoe.hydro2d.simd;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Optional;
import java.util.function.UnaryOperator;
import jdk.incubator.vector.DoubleVector;

/** Whether the Vector API runs as vector instructions here. If not, it silently runs as objects. */
public final class VectorHardware {
  private VectorHardware() {}

  /** The width of the vectors in use. */
  public static int bits() {
    return Vectors.SPECIES.vectorBitSize();
  }

  /** A sentence for the user if the {@code simd} back end will be slow. */
  public static Optional<String> warning() {
    return obstacle(bits(), DoubleVector.SPECIES_PREFERRED.vectorBitSize(), VectorHardware::option)
        .map(
            cause ->
                "simd has no hardware support here, because "
                    + cause
                    + ". It will be right but tens of times slower; --backend reference is likely"
                    + " to be faster.");
  }

  static Optional<String> obstacle(int bits, int widestBits, UnaryOperator<String> option) {
    if (widestBits < 2 * Double.SIZE) {
      return Optional.of("the JVM finds no vector unit");
    }
    if (bits > widestBits) {
      return Optional.of(bits + "-bit vectors were asked for and the CPU has " + widestBits);
    }
    if (option.apply("UseFMA").equals("false")) {
      return Optional.of("the CPU has no fused multiply-add, or the JVM may not use it");
    }
    if (option.apply("TieredStopAtLevel").matches("[0-3]")
        || option.apply("UseCompiler").equals("false")) {
      return Optional.of("the JVM's optimising compiler is off");
    }
    return Optional.empty();
  }

  /** A JVM option's value, or nothing if this JVM has no such option. */
  private static String option(String name) {
    try {
      var jvm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      return jvm == null ? "" : jvm.getVMOption(name).getValue();
    } catch (IllegalArgumentException _) {
      return "";
    }
  }
}
