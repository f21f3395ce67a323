package horseshoe.model1d;

/**
 * What stays the same from one step of a {@link KinematicPlanet} to the next.
 *
 * @param shockDistance over H (h³/q)^(2/5); zero for no gap
 * @param longestStep in orbits at the planet
 */
record KinematicSettings(
    FlowGrid grid,
    StaticTorque staticTorque,
    double flowFactor,
    double shockDistance,
    double longestStep) {

  static final KinematicSettings DEFAULT =
      new KinematicSettings(
          new FlowGrid(1), new StaticTorque(0.6), 1, 1.25, Double.POSITIVE_INFINITY);

  KinematicSettings {
    Require.notNegative("flowFactor", flowFactor);
    Require.notNegative("shockDistance", shockDistance);
    if (longestStep != Double.POSITIVE_INFINITY) {
      Require.positive("longestStep", longestStep);
    }
  }

  KinematicSettings withStaticTorque(StaticTorque other) {
    return new KinematicSettings(grid, other, flowFactor, shockDistance, longestStep);
  }

  KinematicSettings withFlowFactor(double other) {
    return new KinematicSettings(grid, staticTorque, other, shockDistance, longestStep);
  }

  KinematicSettings withShockDistance(double other) {
    return new KinematicSettings(grid, staticTorque, flowFactor, other, longestStep);
  }

  KinematicSettings withResolution(int refinement, double step) {
    return new KinematicSettings(
        new FlowGrid(refinement), staticTorque, flowFactor, shockDistance, step);
  }

  /** A limit on the steps, which a finer grid lowers in proportion. */
  double refined(double limit) {
    return limit / grid.refinement();
  }
}
