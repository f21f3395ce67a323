package horseshoe.io.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens a run folder with the readers that people use, from Debian's packages. */
class OutsideReadersTest {
  private static final Path PYTHON = Path.of("/usr/bin/python3");
  private static final Path ROOT = Path.of(System.getProperty("horseshoe.root"));
  private static final Path CHECKS = ROOT.resolve("io/src/test/python");

  @TempDir Path temp;

  @Test
  void h5pyFindsEveryDatasetAndAttribute() throws Exception {
    assumeInstalled("h5py");
    python(CHECKS.resolve("check_h5py.py"), sample(6, 10));
  }

  @Test
  void xarrayNamesTheAxesEvenWhenTheirLengthsAreEqual() throws Exception {
    assumeInstalled("xarray", "netCDF4");
    python(
        CHECKS.resolve("check_xarray.py"), sample(6, 10), sample(8, 8), sample(8, 9), sample(9, 8));
  }

  @Test
  void paraViewsReadersShowTheIndexAsADiscInTime() throws Exception {
    assumeInstalled("h5py", "vtkmodules.vtkIOXdmf2", "vtkmodules.vtkIOXdmf3");
    python(
        CHECKS.resolve("check_xdmf.py"),
        sample(6, 10),
        SampleRun.following().write(temp.resolve("moving")));
  }

  @Test
  void thePlottingScriptDrawsAPicture() throws Exception {
    assumeInstalled("xarray", "netCDF4", "matplotlib");
    Path picture = temp.resolve("run.png");
    python(ROOT.resolve("scripts/plot.py"), sample(6, 10), picture);
    assertThat(ImageIO.read(picture.toFile()).getWidth()).isGreaterThan(1000);
  }

  private Path sample(int nr, int nphi) {
    return new SampleRun(nr, nphi).write(temp.resolve("a run " + nr + "x" + nphi));
  }

  private static void assumeInstalled(String... modules) throws Exception {
    String find =
        "import importlib.util, sys; sys.exit(not all(map(importlib.util.find_spec, sys.argv[1:])))";
    List<Object> arguments = new ArrayList<>(List.of("-c", find));
    arguments.addAll(List.of(modules));
    assumeTrue(
        Files.isExecutable(PYTHON) && start(arguments).waitFor() == 0,
        "skipped: " + PYTHON + " lacks one of " + List.of(modules));
  }

  private static void python(Object... arguments) throws Exception {
    Process process = start(List.of(arguments));
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
  }

  private static Process start(List<Object> arguments) throws IOException {
    var builder = new ProcessBuilder(PYTHON.toString()).redirectErrorStream(true);
    arguments.forEach(argument -> builder.command().add(argument.toString()));
    builder.environment().put("MPLBACKEND", "agg");
    return builder.start();
  }
}
