package horseshoe.hydro2d.reference;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Protects the GPU back end where there is no TornadoVM SDK to build it with. */
class KernelSubsetTest {
  private static final Path ROOT = Path.of(System.getProperty("horseshoe.root"));
  private static final String KERNELS = "horseshoe/hydro2d/tornado/kernels/";

  /** The members that the kernels use, declared so that they compile. Nothing runs them. */
  private static final String CONTEXT =
      """
      package uk.ac.manchester.tornado.api;
      public abstract class KernelContext {
        public Integer globalIdx, globalIdy, globalIdz, groupIdx, localIdx;
        public abstract void localBarrier();
        public abstract double[] allocateDoubleLocalArray(int size);
      }
      """;

  @Test
  void theKernelsAndAllTheyCallStayInWhatTornadoCompiles(@TempDir Path folder) throws IOException {
    List<Path> sources;
    try (Stream<Path> files =
        Files.list(ROOT.resolve("hydro2d-tornado/src/main/java/" + KERNELS))) {
      sources = files.filter(file -> file.getFileName().toString().matches("\\w+\\.java")).toList();
    }
    compile(sources, folder);

    try (var loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      KernelSubset subset = new KernelSubset(loader);
      sources.forEach(
          file -> subset.check(KERNELS + file.getFileName().toString().replace(".java", "")));

      assertThat(subset.faults()).isEmpty();
      assertThat(subset.reached())
          .anyMatch(method -> method.contains("Stress."))
          .anyMatch(method -> method.contains("Reconstruction."))
          .anyMatch(method -> method.contains("Drift."))
          .anyMatch(method -> method.contains("Rings.at"));
    }
  }

  private static void compile(List<Path> sources, Path folder) throws IOException {
    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-d", folder.toString()));
    arguments.addAll(List.of("-cp", System.getProperty("java.class.path")));
    arguments.add(Files.writeString(folder.resolve("KernelContext.java"), CONTEXT).toString());
    sources.forEach(source -> arguments.add(source.toString()));
    var messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, messages, messages, arguments.toArray(String[]::new));
    assertThat(status).as(messages.toString(UTF_8)).isZero();
  }

  @Test
  void eachWayOutOfTheSubsetIsFound() {
    KernelSubset subset =
        new KernelSubset(getClass().getClassLoader())
            .check(Offender.class.getName().replace('.', '/'));

    assertThat(subset.faults())
        .map(fault -> fault.replace("KernelSubsetTest$", ""))
        .containsExactlyInAnyOrder(
            "Offender.scratch: allocates",
            "Offender.fail: throws",
            "Offender.recover: catches",
            "Offender.dispatch: calls the instance method java/util/function/DoubleUnaryOperator.applyAsDouble",
            "Offender.count: uses the field calls",
            "Offender.factorial: recurses",
            "Offender.bounded: uses the constant Infinity",
            "Offender.wrap: takes the remainder of a double",
            "Offender.sign: shifts a signed number, which the PTX driver does as if it had no sign",
            "Offender.sign: takes the size of an int",
            "Offender.sign: has the name of a device's own function",
            "Offender.share: passes a local array to recover",
            "Offender.lend: returns a local array",
            "Accomplice.floor: calls the library method java/lang/Math.floor");
  }

  static final class Offender {
    private static int calls;

    private Offender() {}

    static double[] scratch(int n) {
      return new double[n];
    }

    static void fail(RuntimeException failure) {
      throw failure;
    }

    static double recover(double[] values, double otherwise) {
      try {
        return values[0];
      } catch (IndexOutOfBoundsException _) {
        return otherwise;
      }
    }

    static double dispatch(DoubleUnaryOperator function) {
      return function.applyAsDouble(1);
    }

    static int count() {
      return calls++;
    }

    static int factorial(int n) {
      return n == 0 ? 1 : n * factorial(n - 1);
    }

    static boolean bounded(double value) {
      return value < Double.POSITIVE_INFINITY;
    }

    static double wrap(double angle) {
      return angle % Math.TAU;
    }

    public static int sign(int n) {
      return Math.abs(n >> 31);
    }

    static double share(double[] heap, int i) {
      double[] local = Accomplice.allocateDoubleLocalArray(heap);
      double[] alias = local;
      local[i] += heap[i > 0 ? 0 : 1];
      return recover(alias, local[0]);
    }

    static double[] lend(double[] heap) {
      return Accomplice.allocateDoubleLocalArray(heap);
    }

    /** No fault: the local array is only indexed. */
    static double keep(double[] heap, int i) {
      double[] local = Accomplice.allocateDoubleLocalArray(heap);
      local[i] += recover(heap, local[i > 0 ? 0 : 1]);
      return recover(heap, local[0]);
    }

    static double delegate(double value) {
      return Accomplice.floor(Math.sqrt(value));
    }
  }

  static final class Accomplice {
    private Accomplice() {}

    /** Stands for the context's method of this name. */
    static double[] allocateDoubleLocalArray(double[] memory) {
      return memory;
    }

    static double floor(double value) {
      return Math.floor(value);
    }
  }
}
