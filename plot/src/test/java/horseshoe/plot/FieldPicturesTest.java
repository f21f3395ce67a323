package horseshoe.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import horseshoe.core.BadInputException;
import horseshoe.core.Dust;
import horseshoe.core.Field;
import horseshoe.core.Fields;
import horseshoe.core.Gas;
import horseshoe.core.Grid;
import horseshoe.core.Mesh;
import horseshoe.core.PlanetState;
import horseshoe.core.RunRecord;
import horseshoe.core.RunRecord.StoredSnapshot;
import horseshoe.core.Setup;
import horseshoe.core.Snapshot;
import horseshoe.core.Tracer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The numbers behind the pictures of made-up snapshots, whose planet is at φ = 1 on the grid. */
class FieldPicturesTest {
  private static final Setup SETUP =
      Setup.paper()
          .with(Grid.of(0.5, 2, 60, 64, Grid.Spacing.LOG))
          .withGas(Gas.DEFAULT.withEquationOfState(Gas.EquationOfState.ADIABATIC))
          .withDusts(List.of(Dust.DEFAULT))
          .withTracers(List.of(new Tracer(0.9, 1.1)));
  private static final double FRAME_ANGLE = 0.5;

  private final List<String> notes = new ArrayList<>();

  /** The setup's disc on its mesh at a scale, with Σ multiplied by a function of r and φ. */
  private static StoredSnapshot snapshot(int number, double scale, DoubleBinaryOperator factor) {
    Mesh mesh = SETUP.mesh().atScale(scale);
    int n = mesh.nphi();
    Map<String, double[]> values = new LinkedHashMap<>();
    for (Field field : Field.of(SETUP)) {
      double[] cells = new double[mesh.nr() * n];
      Arrays.setAll(cells, k -> field.start().applyAsDouble(field.radiusIn(mesh, k / n)));
      values.put(field.name(), cells);
    }
    double[] sigma = values.get(Field.SIGMA);
    Arrays.setAll(
        sigma, k -> sigma[k] * factor.applyAsDouble(mesh.centre(k / n), mesh.phiCentre(k % n)));
    var planet = new PlanetState(1e-4, Math.cos(1), Math.sin(1), -Math.sin(1), Math.cos(1));
    var state =
        new Snapshot(number, 0, 1, FRAME_ANGLE, List.of(planet), new Fields(mesh, 0, values));
    return new StoredSnapshot(number, number, () -> state);
  }

  private static StoredSnapshot uniform(int number, double factor) {
    return snapshot(number, 1, (_, _) -> factor);
  }

  private static Request request(String field, Reference reference, View view, boolean inertial) {
    return new Request(field, reference, List.of(view), 0, inertial, null, null, null, null, null);
  }

  private FieldPictures pictures(Request request, DisplayUnits units, StoredSnapshot... stored) {
    var run =
        new RunRecord(
            "run", SETUP, "", List.of(), List.of(), List.of(), List.of(stored), List.of());
    return new FieldPictures(run, run.snapshots(), request, units, notes::add);
  }

  /** The x, y and value of each unmasked point of the last frame's map. */
  private List<double[]> map(Request request, DisplayUnits units, StoredSnapshot... stored) {
    return pictures(request, units, stored)
        .of(stored[stored.length - 1], 40)
        .csv()
        .lines()
        .filter(row -> row.startsWith("a,map,") && !row.endsWith(","))
        .map(
            row ->
                Arrays.stream(row.split(",", -1))
                    .skip(2)
                    .mapToDouble(Double::parseDouble)
                    .toArray())
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"DISC, false", "DISC, true", "POLAR, false", "POLAR, true", "HORSESHOE, false"})
  void aCrestAheadOfThePlanetIsDrawnThere(View view, boolean inertial) {
    StoredSnapshot wave = snapshot(1, 1, (_, phi) -> 1 + 0.1 * Math.sin(phi - 1));
    double planet = inertial ? 1 + FRAME_ANGLE : 0;

    assertThat(
            map(
                request("sigma", Reference.START, view, inertial),
                DisplayUnits.CODE,
                uniform(0, 1),
                wave))
        .isNotEmpty()
        .allSatisfy(
            point -> {
              double phi = view == View.DISC ? Math.atan2(point[1], point[0]) : point[0];
              assertThat(point[2]).isCloseTo(1 + 0.1 * Math.sin(phi - planet), within(2e-4));
            });
  }

  @Test
  void anUndisturbedDiscHasNotChangedInAnyFieldThoughItsMeshHasShrunk() {
    StoredSnapshot shrunk = snapshot(1, 0.7, (_, _) -> 1);
    for (Quantity quantity : Quantity.all(SETUP, DisplayUnits.CODE)) {
      Request request = request(quantity.name(), Reference.START, View.POLAR, false);
      double unchanged = quantity.nature() == Quantity.Nature.POSITIVE ? 1 : 0;

      assertThat(map(request, DisplayUnits.CODE, uniform(0, 1), shrunk))
          .as(quantity.name())
          .isNotEmpty()
          .allSatisfy(
              point -> {
                assertThat(point[1]).isBetween(0.349, 1.401);
                assertThat(point[2]).isCloseTo(unchanged, within(1e-6));
              });
    }
  }

  @Test
  void theStartIsTheFirstSnapshotEvenIfTheSetupDescribesAnother() {
    Request request = request("sigma", Reference.START, View.POLAR, false);

    assertThat(map(request, DisplayUnits.CODE, uniform(0, 15), uniform(1, 30)).getFirst()[2])
        .isEqualTo(2);
    assertThat(map(request, DisplayUnits.CODE, uniform(1, 30)).getFirst()[2]).isEqualTo(30);
    assertThat(notes).singleElement().asString().contains("no snapshot at t = 0");
  }

  /** At 1 au from the Sun: Ω = 1.991e-7/s, v = 29.78 km/s and M★/r² = 8.885e6 g/cm². */
  @ParameterizedTest
  @CsvSource({
    "sigma, 17677, -0.5",
    "dust, 176.77, -0.5",
    "dust1_to_gas, 0.01, 0",
    "dust1_vphi, 29.785, -0.5",
    "temperature, 2.218, 0",
    "energy, 9.801e14, -0.5",
    "vortensity, 5.632e-12, -1",
  })
  void thePapersDiscAtOneAuHasItsPhysicalValues(String field, double atOneAu, double slope) {
    Request request = request(field, Reference.NONE, View.POLAR, false);

    assertThat(map(request, DisplayUnits.physical(1, 1), uniform(0, 1)))
        .filteredOn(point -> point[1] > 0.6 && point[1] < 1.5)
        .isNotEmpty()
        .allSatisfy(
            point ->
                assertThat(point[2])
                    .isCloseTo(atOneAu * Math.pow(point[1], slope), withinPercentage(0.3)));
  }

  @Test
  void framesShareTheirAxesAndColoursAndADamagedOneIsLeftOut() {
    var damaged =
        new StoredSnapshot(
            1,
            1,
            () -> {
              throw new BadInputException("it is cut short");
            });
    Request request = request("sigma", Reference.NONE, View.POLAR, false);
    FieldPictures movie =
        pictures(request, DisplayUnits.CODE, uniform(0, 1), damaged, snapshot(2, 0.7, (_, _) -> 3));

    assertThat(notes).containsExactly("snapshot 1 is left out: it is cut short");
    assertThat(movie.frames().stream().map(frame -> labels(movie.of(frame, 40).svg())))
        .hasSize(2)
        .containsOnly(labels(movie.of(movie.frames().getFirst(), 40).svg()));
  }

  private static List<String> labels(String svg) {
    return svg.lines().filter(line -> line.startsWith("<text") && !line.contains("t = ")).toList();
  }
}
