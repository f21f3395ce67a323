package horseshoe.hydro2d.simd;

import horseshoe.core.DiscSample;
import horseshoe.hydro2d.layout.Survey;
import horseshoe.hydro2d.scheme.Rates;
import java.util.Arrays;

/**
 * What the threads have found out about each ring. The rings are added up in one fixed order, so
 * the result has the same bits however they were shared out.
 */
final class Ledger {
  /** A {@link Survey} of each ring alone. */
  final double[][] surveys;

  /** Each fluid's mean v in each ring. */
  final double[][] meanV;

  final double[] mass;
  final double[] angularMomentum;
  private final double[] rings;

  Ledger(Geometry geometry) {
    rings = geometry.tables.ringsAfter;
    surveys = new double[geometry.nr][Survey.length(geometry.planets)];
    meanV = new double[geometry.fluids.size()][geometry.nr];
    mass = new double[geometry.nr];
    angularMomentum = new double[geometry.nr];
  }

  void addUp(double[] survey) {
    Arrays.fill(survey, 0);
    double rate = 0;
    for (double[] ring : surveys) {
      rate = Math.max(rate, ring[Survey.RATE]);
      for (int place = Survey.FLOOR_MASS; place < survey.length; place++) {
        survey[place] += ring[place];
      }
    }
    for (double[] means : meanV) {
      for (int j = 1; j < means.length; j++) {
        rate = Math.max(rate, Rates.shear(rings, means[j - 1], means[j], j));
      }
    }
    survey[Survey.RATE] = rate;
  }

  DiscSample totals(double orbits) {
    return new DiscSample(orbits, Arrays.stream(mass).sum(), Arrays.stream(angularMomentum).sum());
  }
}
