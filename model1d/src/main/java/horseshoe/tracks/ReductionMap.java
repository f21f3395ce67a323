package horseshoe.tracks;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A {@link Reduction} on a lattice of radii and masses, above the thermal mass too. */
public final class ReductionMap {
  /** The points along each axis of a map, unless the user asks otherwise. */
  public static final int USUAL_POINTS = 120;

  private final Reduction reduction;
  private final double[] radii;
  private final double[] masses;
  private final double[][] factors;

  /** The positive ends of a logarithmic axis. */
  public record Range(double min, double max) {
    /** The paper's radii, in au. */
    public static final Range PAPER_RADII = new Range(0.1, 50);

    /** The paper's masses, in Earth masses. */
    public static final Range PAPER_MASSES = new Range(0.1, 100);

    private double[] points(int count) {
      double[] points = new double[count];
      Arrays.setAll(points, i -> min * Math.pow(max / min, i / (count - 1.0)));
      points[count - 1] = max;
      return points;
    }
  }

  /** Computes the map, with this many points along each axis. */
  public ReductionMap(Reduction reduction, Range radiusRange, Range massRange, int points) {
    this.reduction = reduction;
    radii = radiusRange.points(points);
    masses = massRange.points(points);
    factors = new double[points][points];
    IntStream.range(0, points)
        .parallel()
        .forEach(i -> Arrays.setAll(factors[i], j -> reduction.factor(masses[j], radii[i])));
  }

  /** What is mapped. */
  public Reduction reduction() {
    return reduction;
  }

  /** The radii in au, rising. Like the other arrays, they are shared: do not write to them. */
  public double[] radii() {
    return radii;
  }

  /** The masses in Earth masses, rising. */
  public double[] masses() {
    return masses;
  }

  /** f_red at radius i and mass j as {@code [i][j]}; NaN in a runaway. */
  public double[][] factors() {
    return factors;
  }

  /** Whether mass j is above the thermal mass at radius i, where the model does not hold. */
  public boolean isMasked(int i, int j) {
    return masses[j] > reduction.disc().thermalMass(radii[i]);
  }
}
