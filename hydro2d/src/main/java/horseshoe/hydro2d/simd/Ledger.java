package horseshoe.hydro2d.simd;

import horseshoe.core.DiscSample;
import horseshoe.hydro2d.reference.TimeStep;
import horseshoe.hydro2d.scheme.Survey;
import java.util.Arrays;

/**
 * What the threads have found out about each ring. The rings are added up in one fixed order, so
 * the result has the same bits however they were shared out.
 */
final class Ledger {
  /** A {@link Survey} of each ring alone. */
  final double[][] surveys;

  final double[] meanVphi;
  final double[] mass;
  final double[] angularMomentum;
  private final double[] rings;

  Ledger(Geometry geometry) {
    rings = geometry.rings;
    surveys = new double[geometry.nr][Survey.length(geometry.planets)];
    meanVphi = new double[geometry.nr];
    mass = new double[geometry.nr];
    angularMomentum = new double[geometry.nr];
  }

  void addUp(double[] survey) {
    Arrays.fill(survey, 0);
    double rate = 0;
    for (int j = 0; j < surveys.length; j++) {
      rate = Math.max(rate, surveys[j][Survey.RATE]);
      if (j > 0) {
        rate = Math.max(rate, TimeStep.shearRate(rings, meanVphi[j - 1], meanVphi[j], j));
      }
      for (int place = Survey.STAR; place < survey.length; place++) {
        survey[place] += surveys[j][place];
      }
    }
    survey[Survey.RATE] = rate;
  }

  DiscSample totals(double orbits) {
    return new DiscSample(orbits, Arrays.stream(mass).sum(), Arrays.stream(angularMomentum).sum());
  }
}
