package horseshoe.model1d;

import horseshoe.core.Units;

/**
 * One implicit step of the gas and the planet together. It is taken ahead of the caller, whose own
 * steps are then read off it, so its cost does not depend on how short they are.
 *
 * <p>The method is the two-stage, L-stable SDIRK of second order (Alexander 1977), with the flow of
 * the stride's middle. ṙ is implicit too: a planet that drags more than its own mass would
 * oscillate otherwise. The gap and the breadth, which change slowly, follow the rate of the start.
 */
final class Stride {
  private static final double STAGE = 1 - Math.sqrt(0.5);
  private static final double SECOND_START = (1 - STAGE) / STAGE;

  // The most that a stride may change the radius and the rate, as fractions of them.
  private static final double MOST_MOVE = 0.01;
  private static final double MOST_CHANGE = 0.03;

  // A rate below this share of the Lindblad torque's counts as a standstill.
  private static final double STANDSTILL = 0.02;

  // Libration, and the crossing of the horseshoe region, are resolved with this many strides.
  private static final int FINEST = 48;

  private final KinematicSettings settings;
  private final Conditions conditions;
  private final StirredGas start;
  private final double startRate;
  private final double length;
  private final Flow flow;
  private final double[] end;
  private final Gap endGap;
  private final Migration mean;
  private final Migration last;

  /**
   * Takes a stride.
   *
   * @param conditions those at its start
   * @param start the gas, on the rows of those conditions
   * @param startRate the ṙ that the torques gave last
   */
  Stride(
      KinematicSettings settings,
      Conditions conditions,
      StirredGas start,
      double startRate,
      double length) {
    this.settings = settings;
    this.conditions = conditions;
    this.start = start;
    this.startRate = startRate;
    this.length = length;
    double guess = conditions.isFree() ? startRate : conditions.imposedRate();
    Conditions middle = conditions.at(conditions.radius() + guess * length / 2);
    endGap = settings.shockDistance() == 0 ? Gap.NONE : dig(middle, guess);
    flow =
        new Flow(
            settings, middle, new StirredGas(start.profile(), start.breadth(), gapAt(length / 2)));
    FlowEquation equation = new FlowEquation(flow, guess, STAGE * length);

    double[] first = equation.after(start.profile());
    double[] perRate = conditions.isFree() ? equation.perRate(first) : new double[first.length];
    balance(first, perRate, guess);
    end = equation.after(blend(start.profile(), first, SECOND_START));
    balance(end, perRate, guess);
    mean = flow.migration(blend(first, end, STAGE));
    last = flow.migration(end);
  }

  private Gap dig(Conditions middle, double rate) {
    var equation = new GapEquation(settings, middle, rate, STAGE * length);
    double[] before = start.gap().values();
    return new Gap(equation.after(blend(before, equation.after(before), SECOND_START)));
  }

  /** The first stride, into untouched gas. */
  static Stride first(KinematicSettings settings, Conditions conditions) {
    StirredGas gas = StirredGas.untouched(settings.grid());
    double rate = new Flow(settings, conditions, gas).freeRate(gas.profile());
    return longest(settings, conditions, gas, rate, 0);
  }

  /** The stride that starts at a time within this one, and is no longer than a limit. */
  Stride next(double time, Conditions now, double limit) {
    StirredGas gas = gasAt(time);
    double rate = now.isFree() ? freeRateAt(time) : now.imposedRate();
    double breadth = flow.breadthFor(gas.profile(), rate);
    Flow next = new Flow(settings, now, new StirredGas(gas.profile(), breadth, gas.gap()));
    // The rows have followed the x_s of the foreseen disc and mass.
    double move = now.radius() / flow.conditions().radius();
    double foreseen = flow.halfWidth() * Math.pow(move, 1 - conditions.flaring() / 2);
    double[] profile = settings.grid().widened(gas.profile(), next.halfWidth() / foreseen);
    return longest(
        settings,
        now,
        new StirredGas(profile, breadth, gas.gap()),
        freeRateAt(time) * next.rateScale() / flow.rateScale(),
        Math.min(limit, length * Math.min(0.7 / change(), 2)));
  }

  /** The longest stride, up to a wish, over which the radius and the rate change little. */
  private static Stride longest(
      KinematicSettings settings,
      Conditions conditions,
      StirredGas gas,
      double freeRate,
      double wish) {
    Flow flow = new Flow(settings, conditions, gas);
    double r = conditions.radius();
    double rate = conditions.isFree() ? freeRate : conditions.imposedRate();
    double crossingTime = 4 * flow.halfWidth() / Math.abs(rate - flow.gasSpeed());
    double shortest =
        settings.refined(Math.min(flow.scales().librationTime(), crossingTime) / FINEST);
    double speed = Math.max(Math.abs(rate), STANDSTILL * flow.rateScale());
    double longest =
        Math.min(
            settings.longestStep() * Units.ORBIT * r * Math.sqrt(r),
            settings.refined(MOST_MOVE) * r / speed);
    double length = Math.min(Math.max(wish, shortest), longest);
    Stride stride = new Stride(settings, conditions, gas, freeRate, length);
    while (!(stride.change() <= 1) && length > shortest) {
      length = Math.max(length / 4, shortest);
      stride = new Stride(settings, conditions, gas, freeRate, length);
    }
    // A runaway can outgrow even the shortest stride, whose implicit rate is then meaningless.
    while (conditions.isFree() && Math.abs(stride.mean.rate()) * length > 3 * MOST_MOVE * r) {
      length /= 4;
      stride = new Stride(settings, conditions, gas, freeRate, length);
    }
    return stride;
  }

  /** The change of the rate, over the most that is allowed. */
  private double change() {
    double change =
        Math.max(Math.abs(last.rate() - startRate), 2 * Math.abs(last.rate() - mean.rate()));
    double scale = Math.max(Math.abs(startRate), STANDSTILL * flow.rateScale());
    return change / (settings.refined(MOST_CHANGE) * scale);
  }

  /** Moves a profile that was found at a guessed ṙ to the ṙ that its own torque gives. */
  private void balance(double[] profile, double[] perRate, double guess) {
    double feedback = flow.torqueChange(perRate) / flow.conditions().inertia();
    double correction = (flow.freeRate(profile) - guess) / (1 - feedback);
    for (int i = 0; i < profile.length; i++) {
      profile[i] += correction * perRate[i];
    }
  }

  Conditions conditions() {
    return conditions;
  }

  double startRate() {
    return startRate;
  }

  double length() {
    return length;
  }

  StirredGas gasAt(double time) {
    return new StirredGas(blend(start.profile(), end, time / length), start.breadth(), gapAt(time));
  }

  private Gap gapAt(double time) {
    return new Gap(blend(start.gap().values(), endGap.values(), time / length));
  }

  /** The vortensity of the ring at (r − r_p)/x_s, over the planet-free disc's. */
  double vortensityAt(double time, double offset) {
    StirredGas gas = gasAt(time);
    double rows = offset / gas.breadth();
    double height = flow.conditions().thickness() * flow.conditions().radius();
    return (1 + settings.grid().ringMean(gas.profile(), rows))
        * gas.gap().vortensity(rows * flow.halfWidth() / height);
  }

  /** The ṙ that the torques give at a time within the stride: a line with the right mean. */
  double freeRateAt(double time) {
    return blend(mean.rate(), last.rate(), 2 * time / length - 1);
  }

  /** The torques at a time within the stride, and the ṙ that they give. */
  Migration migrationAt(double time) {
    if (time == 0) {
      return new Flow(settings, conditions, start).migration(start.profile());
    }
    double weight = 2 * time / length - 1;
    return new Migration(
        last.staticTorque(),
        blend(mean.dynamicalTorque(), last.dynamicalTorque(), weight),
        freeRateAt(time),
        blend(mean.vortensityRatio(), last.vortensityRatio(), weight),
        last.aboveThermalMass());
  }

  private static double[] blend(double[] from, double[] to, double weight) {
    double[] result = new double[from.length];
    for (int i = 0; i < result.length; i++) {
      result[i] = blend(from[i], to[i], weight);
    }
    return result;
  }

  private static double blend(double from, double to, double weight) {
    return from + weight * (to - from);
  }
}
