package horseshoe.core;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The values of each {@link Field} in consecutive whole rings of a mesh: all of them, or a band.
 * Cell (j, i) is at index {@code (j - firstRing) * nphi + i}.
 *
 * <p>The arrays are large, so they are shared rather than copied: nobody writes to them once they
 * are in here.
 */
public final class Fields {
  private final Mesh mesh;
  private final int firstRing;
  private final Map<String, double[]> values;

  /** The rings from {@code firstRing} on, as many as the arrays hold, by the fields' names. */
  public Fields(Mesh mesh, int firstRing, Map<String, double[]> values) {
    this.mesh = mesh;
    this.firstRing = firstRing;
    this.values = new LinkedHashMap<>(values);
    int length = sigma().length;
    if (length % mesh.nphi() != 0
        || values.values().stream().anyMatch(field -> field.length != length)
        || firstRing < 0
        || firstRing + rings() > mesh.nr()) {
      throw new IllegalArgumentException("the fields are not whole rings of " + mesh);
    }
  }

  /** An isothermal gas, with no dust and no tracer. */
  public Fields(Mesh mesh, int firstRing, double[] sigma, double[] vr, double[] vphi) {
    this(mesh, firstRing, gas(sigma, vr, vphi));
  }

  private static Map<String, double[]> gas(double[] sigma, double[] vr, double[] vphi) {
    Map<String, double[]> values = new LinkedHashMap<>();
    values.put(Field.SIGMA, sigma);
    values.put(Field.VR, vr);
    values.put(Field.VPHI, vphi);
    return values;
  }

  /** The whole mesh at the time of these values, of which these rings are a part. */
  public Mesh mesh() {
    return mesh;
  }

  /** The innermost ring held. */
  public int firstRing() {
    return firstRing;
  }

  /** The number of rings held. */
  public int rings() {
    return sigma().length / mesh.nphi();
  }

  /** The index of column i, which wraps, in ring j of the mesh. */
  public int index(int j, int i) {
    return (j - firstRing) * mesh.nphi() + Math.floorMod(i, mesh.nphi());
  }

  /** The names of the fields held. */
  public List<String> names() {
    return List.copyOf(values.keySet());
  }

  /** The values of the field with this name. */
  public double[] get(String name) {
    double[] field = values.get(name);
    if (field == null) {
      throw new IllegalArgumentException("there is no field " + name + " among " + names());
    }
    return field;
  }

  /** The gas's Σ at cell centres. */
  public double[] sigma() {
    return get(Field.SIGMA);
  }

  /** The gas's v_r on each cell's inner face. That on the outer wall is not held. */
  public double[] vr() {
    return get(Field.VR);
  }

  /** The gas's inertial v_φ on each cell's lower-azimuth face. */
  public double[] vphi() {
    return get(Field.VPHI);
  }
}
