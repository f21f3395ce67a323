package horseshoe.core;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The declaration of one field of the state. Transport, walls, damping, files and the search for a
 * fault all work from these, and know no field by name.
 *
 * @param name its name in a snapshot
 * @param meaning what it is, in words
 * @param kind where it lies in a cell, and how it moves
 * @param start its value at t = 0, against radius
 * @param ghostShape a ghost ring holds its mirror image's value times the ratio of this profile at
 *     the two radii; a radial velocity follows the {@link Boundary} instead
 * @param damped whether the damping zones relax it towards the undisturbed disc
 */
public record Field(
    String name,
    String meaning,
    String units,
    Kind kind,
    DoubleUnaryOperator start,
    DoubleUnaryOperator ghostShape,
    boolean damped) {

  /** The name of the gas's Σ. */
  public static final String SIGMA = "sigma";

  /** The name of the gas's radial velocity. */
  public static final String VR = "vr";

  /** The name of the gas's inertial azimuthal velocity. */
  public static final String VPHI = "vphi";

  /** The name of the gas's thermal energy per area. */
  public static final String ENERGY = "energy";

  /** Where a field lies in a cell, and how it moves. */
  public enum Kind {
    /** A fluid's mass per area. */
    DENSITY("cell centre"),
    /** A fluid's radial velocity. That on the outer wall follows from the rest and is not held. */
    RADIAL_VELOCITY("inner face"),
    /** A fluid's inertial azimuthal velocity. */
    AZIMUTHAL_VELOCITY("lower-azimuth face"),
    /** An amount per area that rides on a fluid's mass. */
    AMOUNT("cell centre"),
    /** A share of a fluid's mass, from 0 to 1. */
    FRACTION("cell centre");

    private final String staggering;

    Kind(String staggering) {
      this.staggering = staggering;
    }

    /** The place in a cell, in words. */
    public String staggering() {
      return staggering;
    }
  }

  /** Every field of a setup's state, fluid by fluid. */
  public static List<Field> of(Setup setup) {
    return Fluid.of(setup).stream().flatMap(fluid -> fluid.fields().stream()).toList();
  }

  /** The radius at which ring j holds it. */
  public double radiusIn(Mesh mesh, int j) {
    return kind == Kind.RADIAL_VELOCITY ? mesh.edge(j) : mesh.centre(j);
  }
}
