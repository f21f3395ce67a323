package horseshoe.model1d;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import horseshoe.core.HorseshoeScales;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.statistics.Statistics;

class MigrationPropertiesTest {

  /** A planet in a disc, with the model's equations written out again as they are printed. */
  record Case(LocalDisc disc, MigratingPlanet planet, History history) {
    Migration solve(Model model) {
      return MigrationSolver.of(model).solve(disc, planet, history);
    }

    double omega() {
      return Math.pow(planet.radius(), -1.5);
    }

    HorseshoeScales scales() {
      double r = planet.radius();
      double h = disc.aspectRatio();
      return HorseshoeScales.of(
          planet.massRatio(), r, h, disc.alpha() * h * h * r * r * omega(), 0.6);
    }

    /** ½ q r Ω, the angular momentum gained per unit of radius. */
    double inertia() {
      return planet.massRatio() * planet.radius() * omega() / 2;
    }

    double local() {
      return 2 * disc.surfaceDensity() / omega();
    }

    double crossing(double rate) {
      double k = 1.5 - disc.densitySlope();
      return local() * (1 + Math.signum(rate) * k * scales().halfWidth() / planet.radius());
    }

    double trapped(Model model, double rate) {
      double r = planet.radius();
      double start = planet.startRadius();
      double k = 1.5 - disc.densitySlope();
      double viscous = scales().viscousTime();
      double back = r - rate * 0.4 * Math.max(viscous - scales().librationTime() / 2, 0);
      double remembered = Math.min(Math.max(back, Math.min(r, start)), Math.max(r, start));
      double atStart = 2 * history.startSurfaceDensity() * Math.pow(start, 1.5);
      double t = history.elapsedTime();
      return switch (model) {
        case NONE -> crossing(rate);
        case MEMORY, MEMORY_SLOW -> local() * Math.pow(remembered / r, k);
        case MIXING -> (viscous + t) / (viscous / atStart + t / local());
        case STEADY, STEADY_FULL -> crossing(rate) * (1 - k * viscous * rate / (6 * r));
      };
    }

    double dynamicalTorque(Model model, double rate) {
      double r = planet.radius();
      double x = scales().halfWidth();
      if (model == Model.MEMORY_SLOW || model == Model.STEADY) {
        double ratio = trapped(model, rate) / crossing(rate);
        return 2 * Math.PI * (1 - ratio) * disc.surfaceDensity() * r * r * x * omega() * rate;
      }
      double y = Math.max(x - Math.abs(rate) * scales().librationTime() / 2, 0);
      double contrast = trapped(model, rate) - crossing(rate);
      return -Math.signum(rate) / 4 * r * Math.pow(omega(), 3) * contrast * (x * x * x - y * y * y);
    }
  }

  @Provide
  Arbitrary<Case> cases() {
    return casesWith(between(-3, 3));
  }

  @Provide
  Arbitrary<Case> flatVortensity() {
    return casesWith(Arbitraries.just(1.5));
  }

  private static Arbitrary<Case> casesWith(Arbitrary<Double> densitySlopes) {
    return Combinators.combine(
            decades(-5, -2), // Σ r²
            between(0.03, 0.1),
            densitySlopes,
            between(-3, 1.5),
            decades(-7, -2), // α
            decades(-7, -4.5), // q
            decades(-1, 1.5), // r
            decades(-0.5, 0.5)) // r₀/r
        .as(
            (mass, h, beta, zeta, alpha, q, r, start) ->
                new Case(
                    new LocalDisc(mass / (r * r), h, beta, zeta, alpha),
                    new MigratingPlanet(q, r, start * r),
                    new History(1e4, mass / (r * r) * Math.pow(start, -beta))));
  }

  private static Arbitrary<Double> between(double low, double high) {
    return Arbitraries.randomValue(random -> random.nextDouble(low, high));
  }

  private static Arbitrary<Double> decades(double low, double high) {
    return between(low, high).map(power -> Math.pow(10, power));
  }

  @Property(seed = "1")
  void fullLawIsTheSlowLawTimesAPolynomialInTheSpeed(
      @ForAll("cases") Case given,
      @ForAll boolean outward,
      @ForAll @DoubleRange(min = -8, max = 2) double logU) {
    HorseshoeScales scales = given.scales();
    var flow = new HorseshoeFlow(given.disc, given.planet, scales, outward ? 1 : -1);
    double u = Math.pow(10, logU);
    double speed = 2 * u * scales.halfWidth() / scales.librationTime();
    double expected = flow.crossing() * (u <= 1 ? 1 - u + u * u / 3 : 1 / (3 * u));

    assertThat(flow.fullTorque(speed, 2) / flow.slowTorque(speed, 2))
        .isCloseTo(expected, withinPercentage(1e-10));
  }

  @Property(seed = "2")
  void flatVortensityGivesNoDynamicalTorque(
      @ForAll("flatVortensity") Case given, @ForAll Model model) {
    Migration migration = given.solve(model);

    assertThat(migration.dynamicalTorque() / migration.staticTorque()).isCloseTo(0, within(1e-9));
    assertThat(migration.rate()).isCloseTo(given.solve(Model.NONE).rate(), withinPercentage(1e-7));
  }

  @Property(seed = "3", tries = 3000)
  void rateSatisfiesItsEquationInwardAndOutward(@ForAll("cases") Case given, @ForAll Model model) {
    Migration migration = given.solve(model);
    Assume.that(!migration.isRunaway());
    double rate = migration.rate();
    double expected = given.dynamicalTorque(model, rate);
    var tolerance = within(1e-8 * (Math.abs(migration.staticTorque()) + Math.abs(expected)));

    assertThat(migration.dynamicalTorque()).isCloseTo(expected, tolerance);
    assertThat(given.inertia() * rate).isCloseTo(migration.staticTorque() + expected, tolerance);
    if (model != Model.NONE) {
      assertThat(migration.vortensityRatio())
          .isCloseTo(given.trapped(model, rate) / given.crossing(rate), withinPercentage(1e-8));
    }
    Statistics.collect(rate > 0);
    Statistics.coverage(outward -> outward.check(true).percentage(share -> share > 20));
  }

  @Property(seed = "4")
  void noSlowerRateBalancesTheTorques(@ForAll("cases") Case given, @ForAll Model model) {
    Migration migration = given.solve(model);
    double staticTorque = migration.staticTorque();
    double fastest = migration.isRunaway() ? 99 * staticTorque / given.inertia() : migration.rate();

    for (int n = 1; n < 50; n++) {
      double rate = fastest * n / 50;
      double surplus = staticTorque + given.dynamicalTorque(model, rate) - given.inertia() * rate;
      assertThat(surplus / staticTorque).isPositive();
    }
  }

  @Property(seed = "5")
  void unitOfLengthMakesNoDifference(@ForAll("cases") Case given, @ForAll Model model) {
    // A power of four scales lengths and times without rounding.
    LocalDisc disc = given.disc;
    var scaled =
        new Case(
            new LocalDisc(
                disc.surfaceDensity() / 16,
                disc.aspectRatio(),
                disc.densitySlope(),
                disc.temperatureSlope(),
                disc.alpha()),
            new MigratingPlanet(
                given.planet.massRatio(),
                4 * given.planet.radius(),
                4 * given.planet.startRadius()),
            new History(8 * given.history.elapsedTime(), given.history.startSurfaceDensity() / 16));

    assertThat(Double.valueOf(2 * scaled.solve(model).rate()))
        .isEqualTo(Double.valueOf(given.solve(model).rate()));
  }
}
