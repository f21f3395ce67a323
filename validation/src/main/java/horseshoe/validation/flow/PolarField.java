package horseshoe.validation.flow;

import horseshoe.core.Field;
import horseshoe.core.Fields;
import horseshoe.core.Grid;
import horseshoe.core.Mesh;
import horseshoe.validation.Vortensity;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A quantity on circles of evenly spaced points, which knows where in a cell they lie. */
public final class PolarField {
  private final Mesh mesh;
  private final double[] radii;
  private final double firstAzimuth;
  private final double[] values;

  private PolarField(Mesh mesh, double[] radii, double firstAzimuth, double[] values) {
    this.mesh = mesh;
    this.radii = radii;
    this.firstAzimuth = firstAzimuth;
    this.values = values;
  }

  /** The field of this name and kind, in a state that holds all its rings. */
  public static PolarField of(Fields fields, String name, Field.Kind kind) {
    Mesh mesh = fields.mesh();
    double[] radii = new double[mesh.nr()];
    Arrays.setAll(radii, j -> kind == Field.Kind.RADIAL_VELOCITY ? mesh.edge(j) : mesh.centre(j));
    double first = kind == Field.Kind.AZIMUTHAL_VELOCITY ? mesh.phiEdge(0) : mesh.phiCentre(0);
    return new PolarField(mesh, radii, first, fields.get(name));
  }

  /** The gas's inverse vortensity, on every ring edge but the walls. */
  public static PolarField inverseVortensity(Grid grid, Fields fields) {
    Mesh mesh = fields.mesh();
    var vortensity = new Vortensity(grid, fields);
    double[] radii = IntStream.range(1, mesh.nr()).mapToDouble(vortensity::radiusAt).toArray();
    double[] values = new double[radii.length * mesh.nphi()];
    for (int j = 1; j < mesh.nr(); j++) {
      System.arraycopy(vortensity.onEdge(j), 0, values, (j - 1) * mesh.nphi(), mesh.nphi());
    }
    return new PolarField(mesh, radii, mesh.phiEdge(0), values);
  }

  /** The radii of the circles, rising. */
  public double[] radii() {
    return radii.clone();
  }

  /** The mean of each circle. */
  public double[] means() {
    int n = mesh.nphi();
    return IntStream.range(0, radii.length)
        .mapToDouble(j -> Arrays.stream(values, j * n, (j + 1) * n).sum() / n)
        .toArray();
  }

  /** The value at a point: bilinear, level in r beside a wall, and NaN beyond it. */
  public double at(double r, double phi) {
    if (!(r >= mesh.rMin() && r <= mesh.rMax())) {
      return Double.NaN;
    }
    int found = Arrays.binarySearch(radii, r);
    int inner = Math.clamp(found >= 0 ? found : -found - 2, 0, radii.length - 2);
    double outward = Math.clamp((r - radii[inner]) / (radii[inner + 1] - radii[inner]), 0, 1);
    double column = (phi - firstAzimuth) / mesh.dphi();
    return (1 - outward) * onCircle(inner, column) + outward * onCircle(inner + 1, column);
  }

  /** A function of this quantity. */
  public PolarField map(DoubleUnaryOperator function) {
    return with(n -> function.applyAsDouble(values[n]));
  }

  /** A function of this quantity and of another that lies on the same points. */
  public PolarField combine(PolarField other, DoubleBinaryOperator function) {
    return with(n -> function.applyAsDouble(values[n], other.values[n]));
  }

  /** A function of this quantity and of a value for each circle. */
  public PolarField combine(double[] ofCircle, DoubleBinaryOperator function) {
    return with(n -> function.applyAsDouble(values[n], ofCircle[n / mesh.nphi()]));
  }

  private PolarField with(IntToDoubleFunction value) {
    double[] changed = new double[values.length];
    Arrays.setAll(changed, value);
    return new PolarField(mesh, radii, firstAzimuth, changed);
  }

  private double onCircle(int j, double column) {
    int n = mesh.nphi();
    int behind = (int) Math.floor(column);
    double from = values[j * n + Math.floorMod(behind, n)];
    double to = values[j * n + Math.floorMod(behind + 1, n)];
    return from + (column - behind) * (to - from);
  }
}
