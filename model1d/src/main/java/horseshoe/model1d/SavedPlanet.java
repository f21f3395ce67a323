package horseshoe.model1d;

import java.nio.BufferUnderflowException;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * A {@link KinematicPlanet} as a row of numbers. Of a stride only the start and the length are
 * kept, from which it is taken again. People keep these rows in their checkpoints, so a new layout
 * needs a new first number, and this one must still be read.
 */
record SavedPlanet(
    KinematicSettings settings,
    double radius,
    @Nullable Migration migration,
    @Nullable Stride stride,
    double elapsed) {

  private static final double LAYOUT = 1;

  double[] numbers() {
    DoubleStream.Builder out = DoubleStream.builder();
    put(out, LAYOUT, settings.grid().refinement(), settings.staticTorque().softening());
    put(
        out,
        settings.flowFactor(),
        settings.shockDistance(),
        settings.longestStep(),
        radius,
        elapsed);
    put(out, migration == null ? 0 : 1, stride == null ? 0 : 1);
    if (migration != null) {
      put(out, migration.staticTorque(), migration.dynamicalTorque(), migration.rate());
      put(out, migration.vortensityRatio(), migration.aboveThermalMass() ? 1 : 0);
    }
    if (stride != null) {
      Conditions conditions = stride.conditions();
      LocalDisc disc = conditions.disc();
      put(out, disc.surfaceDensity(), disc.aspectRatio(), disc.densitySlope());
      put(out, disc.temperatureSlope(), disc.alpha());
      put(out, conditions.gas().windSpeed(), conditions.gas().gamma(), conditions.gas().chiAlpha());
      put(out, conditions.massRatio(), conditions.radius(), conditions.imposedRate());
      StirredGas gas = stride.gasAt(0);
      put(out, stride.startRate(), stride.length(), gas.breadth());
      put(out, gas.profile());
      put(out, gas.gap().values());
    }
    return out.build().toArray();
  }

  static SavedPlanet of(double[] numbers) {
    DoubleBuffer in = DoubleBuffer.wrap(numbers);
    try {
      require(in.get() == LAYOUT, "its first number is not " + LAYOUT);
      var settings =
          new KinematicSettings(
              new FlowGrid((int) in.get()),
              new StaticTorque(in.get()),
              in.get(),
              in.get(),
              in.get());
      double radius = in.get();
      double elapsed = in.get();
      boolean hasMigration = in.get() != 0;
      boolean hasStride = in.get() != 0;
      Migration migration =
          hasMigration
              ? new Migration(in.get(), in.get(), in.get(), in.get(), in.get() != 0)
              : null;
      Stride stride = hasStride ? stride(settings, in) : null;
      require(!in.hasRemaining(), "it is too long");
      require(elapsed >= 0 && elapsed <= (stride == null ? 0 : stride.length()), "its time is off");
      return new SavedPlanet(settings, radius, migration, stride, elapsed);
    } catch (BufferUnderflowException cut) {
      throw new IllegalArgumentException("this is not a saved planet: it is too short", cut);
    }
  }

  private static Stride stride(KinematicSettings settings, DoubleBuffer in) {
    var conditions =
        new Conditions(
            new LocalDisc(in.get(), in.get(), in.get(), in.get(), in.get()),
            new LocalGas(in.get(), in.get(), in.get()),
            in.get(),
            in.get(),
            in.get());
    double startRate = in.get();
    double length = in.get();
    double breadth = in.get();
    require(conditions.hasTorque() && length > 0 && breadth > 0, "its step is damaged");
    double[] profile = take(in, settings.grid().size());
    var gas = new StirredGas(profile, breadth, new Gap(take(in, 2 * Gap.RINGS)));
    return new Stride(settings, conditions, gas, startRate, length);
  }

  private static double[] take(DoubleBuffer in, int count) {
    double[] values = new double[count];
    in.get(values);
    require(Arrays.stream(values).allMatch(Double::isFinite), "its gas is damaged");
    return values;
  }

  private static void put(DoubleStream.Builder out, double... values) {
    Arrays.stream(values).forEach(out);
  }

  private static void require(boolean sound, String otherwise) {
    if (!sound) {
      throw new IllegalArgumentException("this is not a saved planet: " + otherwise);
    }
  }
}
