package horseshoe.core;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A disc of one's own: positive columns against radius, each of which takes the place of a power
 * law. A column has the name of the {@link Field} whose start it gives, or {@link #ASPECT_RATIO}.
 */
public final class DiscTable {
  /** The name of the column of h = H/r. */
  public static final String ASPECT_RATIO = "aspect_ratio";

  /** The table of a disc that is all power laws. */
  public static final DiscTable NONE = new DiscTable(new double[0], Map.of());

  private final List<Double> radii;
  private final SortedMap<String, List<Double>> columns = new TreeMap<>();
  private final Map<String, Profile> profiles = new TreeMap<>();

  /** A table of at least two rising radii. */
  public DiscTable(double[] radii, Map<String, double[]> columns) {
    this.radii = Arrays.stream(radii).boxed().toList();
    columns.forEach(
        (name, values) -> {
          this.columns.put(name, Arrays.stream(values).boxed().toList());
          profiles.put(name, new Profile(radii, values));
        });
  }

  /** The radius of each row. */
  public List<Double> radii() {
    return radii;
  }

  /** The values of each column, in the order of their names. */
  public SortedMap<String, List<Double>> columns() {
    return Collections.unmodifiableSortedMap(columns);
  }

  /** Whether it has a column of this name. */
  public boolean has(String column) {
    return columns.containsKey(column);
  }

  /** A column against radius, or {@code otherwise} if there is none of this name. */
  DoubleUnaryOperator or(String column, DoubleUnaryOperator otherwise) {
    return has(column) ? profile(column)::at : otherwise;
  }

  Profile profile(String column) {
    return Objects.requireNonNull(profiles.get(column));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DiscTable table
        && radii.equals(table.radii)
        && columns.equals(table.columns);
  }

  @Override
  public int hashCode() {
    return Objects.hash(radii, columns);
  }

  @Override
  public String toString() {
    return radii.size() + " rows of " + String.join(", ", columns.keySet());
  }
}
