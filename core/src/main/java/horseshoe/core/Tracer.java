package horseshoe.core;

import io.soabase.recordbuilder.core.RecordBuilder;

/** A passive mark on the gas of the rings whose centres lie between two radii at the start. */
@RecordBuilder
public record Tracer(double rMin, double rMax) implements TracerBuilder.With {}
