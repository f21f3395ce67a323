package horseshoe.model1d;

/**
 * All that a planet has done to the gas.
 *
 * @param profile on the rows of a {@link FlowGrid}; it must not change
 * @param breadth the separatrix's distance, which is the rows' unit, over the formula's x_s
 */
@SuppressWarnings("ArrayRecordComponent")
record StirredGas(double[] profile, double breadth, Gap gap) {

  static StirredGas untouched(FlowGrid grid) {
    return new StirredGas(new double[grid.size()], 1, Gap.NONE);
  }
}
