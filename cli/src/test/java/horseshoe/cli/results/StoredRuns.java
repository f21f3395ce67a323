package horseshoe.cli.results;

import horseshoe.core.Disc;
import horseshoe.core.Planet;
import horseshoe.core.Setup;
import horseshoe.core.Viscosity;
import horseshoe.validation.compare.Assessment;
import horseshoe.validation.compare.Assessment.Run;
import horseshoe.validation.compare.Cases;
import horseshoe.validation.memory.Measurement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds the paper's cases among the runs in {@code results}. */
record StoredRuns(Assessment assessment) {

  /** A case of set A. */
  static Setup paper(double beta, double alpha) {
    Disc disc = Disc.DEFAULT.withSigmaSlope(beta).withViscosity(new Viscosity.Alpha(alpha));
    return Setup.paper().with(disc);
  }

  /** A case of set B. */
  static Setup lighter(double beta, double alpha, double toomreQ) {
    Setup setup = paper(beta, alpha);
    return setup.with(setup.disc().withSigma0(Disc.sigma0ForToomreQ(0.05, toomreQ)));
  }

  /** A case of set C. */
  static Setup flat(double beta, double alpha) {
    Setup setup = paper(beta, alpha);
    return setup.with(setup.disc().withFlaring(0));
  }

  /** A case of set D. */
  static Setup thick(double beta) {
    Setup setup = paper(beta, 1e-5);
    return setup
        .with(setup.disc().withAspectRatio(0.07).withSigma0(Disc.sigma0ForToomreQ(0.07, 8)))
        .with(Planet.DEFAULT.withMassRatio(2.7e-5));
  }

  /** All 39. */
  static List<Setup> campaign() {
    List<Setup> cases = new ArrayList<>(List.of(thick(0.5), thick(1)));
    List.of(0.0, 1e-7, 1e-6).forEach(alpha -> cases.add(paper(1, alpha)));
    List.of(0.5, 1.0, 1.5, 2.0).forEach(beta -> cases.add(paper(beta, 1e-3)));
    for (double alpha : new double[] {1e-4, 1e-5}) {
      List.of(0.5, 1.0, 1.5, 2.0).forEach(beta -> cases.add(paper(beta, alpha)));
      List.of(0.5, 1.0, 1.5).forEach(beta -> cases.add(flat(beta, alpha)));
      for (double toomreQ : new double[] {12, 16, 24, 32}) {
        cases.addAll(List.of(lighter(0.5, alpha, toomreQ), lighter(1, alpha, toomreQ)));
      }
    }
    return cases;
  }

  /** The run that shows most of a case. */
  Optional<Run> find(Setup wanted) {
    return assessment.fairest().stream().filter(run -> isOf(run, wanted)).findFirst();
  }

  /** Every run of a case that has reached a time. */
  List<Measurement> allOf(Setup wanted, double orbits) {
    return assessment.runs().stream()
        .filter(run -> isOf(run, wanted))
        .map(Run::measurement)
        .filter(run -> run.seen().span().to() >= orbits)
        .toList();
  }

  /** Whether some run of a case has gone as far as the paper's: 3000 orbits, or to r = 0.5. */
  boolean hasInFull(Setup wanted) {
    return assessment.runs().stream()
        .filter(run -> isOf(run, wanted))
        .map(run -> run.measurement().seen().radius())
        .anyMatch(radius -> radius.end() >= 3000 || radius.at(radius.end()) <= 0.5);
  }

  private static boolean isOf(Run run, Setup wanted) {
    return Cases.physics(run.measurement().setup()).equals(Cases.physics(wanted));
  }
}
