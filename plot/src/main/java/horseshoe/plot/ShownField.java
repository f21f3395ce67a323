package horseshoe.plot;

import horseshoe.core.Field;
import horseshoe.core.Fields;
import horseshoe.core.Mesh;
import horseshoe.core.RunRecord;
import horseshoe.core.Setup;
import horseshoe.plot.Quantity.Nature;
import horseshoe.validation.flow.PolarField;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A quantity as it is shown: in the picture's unit, or compared with a reference. */
final class ShownField {
  private final Quantity quantity;
  private final Reference reference;
  private final Setup setup;
  private @Nullable Mesh firstMesh;
  private double[] firstMeans = {};

  ShownField(RunRecord run, Quantity quantity, Reference reference, Consumer<String> notes) {
    this.quantity = quantity;
    this.reference = reference;
    setup = run.setup();
    if (reference == Reference.START && run.snapshots().getFirst().orbits() == 0) {
      Fields first = run.snapshots().getFirst().reader().get().fields();
      firstMesh = first.mesh();
      firstMeans = quantity.reader().apply(first).means();
    } else if (reference == Reference.START) {
      notes.accept(
          "there is no snapshot at t = 0, so the start is the disc that the setup describes");
    }
  }

  PolarField in(Fields fields) {
    PolarField field = quantity.reader().apply(fields);
    double factor = quantity.unit().factor();
    if (reference == Reference.NONE) {
      return field.map(value -> factor * value);
    }
    double[] base = reference == Reference.MEAN ? field.means() : startOn(fields.mesh());
    return isRatio()
        ? field.combine(base, (value, usual) -> value / usual)
        : field.combine(base, (value, usual) -> factor * (value - usual));
  }

  /** Which values it takes. */
  Nature nature() {
    return reference == Reference.NONE
        ? quantity.nature()
        : isRatio() ? Nature.RATIO : Nature.SIGNED;
  }

  String label() {
    String symbol = quantity.symbol();
    if (reference == Reference.NONE) {
      return quantity.unit().label(symbol);
    }
    String term = symbol.contains("/") ? "(" + symbol + ")" : symbol;
    String base = reference == Reference.MEAN ? "⟨" + symbol + "⟩" : term + "(t = 0)";
    return isRatio() ? term + " / " + base : quantity.unit().label(term + " − " + base);
  }

  private boolean isRatio() {
    return quantity.nature() == Nature.POSITIVE;
  }

  /**
   * The first snapshot knows a disc that the setup cannot describe, such as that of a FARGO3D
   * set-up's own code. But a mesh that has moved since has other rings, so on it the setup's disc
   * is laid out anew, in one column.
   */
  private double[] startOn(Mesh mesh) {
    if (mesh.equals(firstMesh)) {
      return firstMeans;
    }
    Mesh column = Mesh.of(mesh.edges(), 1);
    Map<String, double[]> values = new LinkedHashMap<>();
    for (Field field : Field.of(setup)) {
      values.put(
          field.name(),
          IntStream.range(0, column.nr())
              .mapToDouble(j -> field.start().applyAsDouble(field.radiusIn(column, j)))
              .toArray());
    }
    return quantity.reader().apply(new Fields(column, 0, values)).means();
  }
}
