package horseshoe.core;

import io.soabase.recordbuilder.core.RecordBuilder;

/** A passive mark on the gas of the rings whose centres lie between two radii at the start. */
@RecordBuilder
public record Tracer(double rMin, double rMax) implements TracerBuilder.With {

  /** All of the gas. */
  public static final Tracer DEFAULT = new Tracer(0, 1e6);

  /** Whether it marks the gas that starts at radius r. */
  public boolean marks(double r) {
    return r >= rMin && r <= rMax;
  }
}
