package horseshoe.hydro2d.layout;

import horseshoe.core.Field;
import horseshoe.core.Mesh;
import horseshoe.core.Setup;
import horseshoe.hydro2d.scheme.Stages;
import horseshoe.hydro2d.scheme.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A run's {@link Rings} and {@link Profiles}, at the start and at the end of the step in hand. The
 * forces and the sweeps take the first; recovery and all that follows it take the second. The
 * arrays are never replaced, and on a fixed mesh the two of a pair are one.
 */
public final class Tables {
  /** The rings at the start of the step. */
  public final double[] ringsBefore;

  /** The rings at its end. */
  public final double[] ringsAfter;

  /** The profiles at the start of the step. */
  public final double[] profilesBefore;

  /** The profiles at its end. */
  public final double[] profilesAfter;

  /** The slots in a ring of the profiles. */
  public final int slots;

  /** How the rings depend on the scale. */
  public final ScalingTable ringScaling;

  /** How the profiles do, before the {@link Background} multiplies their targets. */
  public final ScalingTable profileScaling;

  private final Mesh mesh;
  private final List<Term> terms;
  private final @Nullable Background background;
  private final double[] factors;
  private double scale;

  /** The tables of a setup at t = 0. */
  public Tables(Setup setup) {
    Mesh first = setup.mesh();
    List<Field> fields = Field.of(setup);
    List<Term> used = Stages.terms(setup);
    boolean moves = setup.grid().follows();
    mesh = first;
    terms = used;
    slots = fields.size() + terms.size();
    ringScaling = ScalingTable.of(s -> RingTable.of(setup, first.atScale(s)), Rings.COLUMNS, moves);
    profileScaling =
        ScalingTable.of(
            s -> ProfileTable.of(setup, first.atScale(s), fields, used),
            slots * Profiles.COLUMNS,
            moves);
    ringsAfter = ringScaling.atUnitScale().clone();
    profilesAfter = profileScaling.atUnitScale().clone();
    ringsBefore = moves ? ringsAfter.clone() : ringsAfter;
    profilesBefore = moves ? profilesAfter.clone() : profilesAfter;
    background = moves ? new Background(setup) : null;
    factors = new double[Math.max(Rings.COLUMNS, slots * Profiles.COLUMNS)];
    moveTo(first.scale(), 0);
  }

  /** The slot of one of the run's terms. */
  public int slotOf(Term term) {
    return slots - terms.size() + terms.indexOf(term);
  }

  /** The mesh at the end of the step. */
  public Mesh mesh() {
    return mesh.atScale(scale);
  }

  /** Makes the last step's end the start of this {@link Step}, and fills in its end. */
  public void moveTo(double[] step) {
    moveTo(step[Step.SCALE], step[Step.ORBITS]);
  }

  private void moveTo(double next, double orbits) {
    scale = next;
    if (background == null) {
      return;
    }
    System.arraycopy(ringsAfter, 0, ringsBefore, 0, ringsAfter.length);
    System.arraycopy(profilesAfter, 0, profilesBefore, 0, profilesAfter.length);
    ringScaling.fill(scale, factors, ringsAfter);
    profileScaling.fill(scale, factors, profilesAfter);
    double[] disc = background.at(orbits);
    double logScale = Math.log(scale);
    for (int entries = 0; entries < profilesAfter.length; entries += Profiles.COLUMNS) {
      profilesAfter[entries + Profiles.TARGET] *=
          Background.onTarget(disc, profileScaling.atUnitScale(), entries, logScale);
    }
  }
}
