package horseshoe.hydro2d.layout;

import horseshoe.core.Boundary;
import horseshoe.core.Damping;
import horseshoe.core.Field;
import horseshoe.core.Mesh;
import horseshoe.core.Setup;
import horseshoe.hydro2d.scheme.Ghosts;
import horseshoe.hydro2d.scheme.Term;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Fills the table of {@link Profiles}. */
final class ProfileTable {
  /** The damping rate in a sponge, over Ω. Without it the absorbed wake digs a ring in the gas. */
  private static final double SPONGE_RATE = 0.02;

  private final Setup setup;
  private final Mesh mesh;

  private ProfileTable(Setup setup, Mesh mesh) {
    this.setup = setup;
    this.mesh = mesh;
  }

  static double[] of(Setup setup, Mesh mesh, List<Field> fields, List<Term> terms) {
    ProfileTable table = new ProfileTable(setup, mesh);
    return IntStream.range(-Rings.GHOSTS, mesh.nr() + Rings.GHOSTS)
        .boxed()
        .flatMap(
            j ->
                Stream.concat(
                    fields.stream().map(field -> table.entries(field, j)),
                    terms.stream().map(term -> table.entries(term, j))))
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  private double[] entries(Term term, int j) {
    double[] entries = new double[Profiles.COLUMNS];
    entries[Profiles.BACKGROUND] = -1;
    entries[Profiles.TIME] = Term.NEVER;
    if (j >= 0 && j < mesh.nr()) {
      entries[Profiles.PUSH] = term.push(setup, mesh, j);
      entries[Profiles.TIME] = term.time(setup, mesh, j);
      entries[Profiles.TARGET_PER_MASS] = term.targetPerMass(setup, mesh, j);
    }
    return entries;
  }

  private double[] entries(Field field, int j) {
    double[] entries = new double[Profiles.COLUMNS];
    entries[Profiles.BACKGROUND] = -1;
    if (j >= 0 && j < mesh.nr() && field.damped()) {
      damping(field, j, entries);
    }
    if (Ghosts.isGhost(field.kind() == Field.Kind.RADIAL_VELOCITY, mesh.nr(), j)) {
      ghost(field, j, entries);
    }
    return entries;
  }

  private double radius(Field field, int j) {
    return RingTable.positive(mesh, field.radiusIn(mesh, j));
  }

  private void damping(Field field, int j, double[] entries) {
    double r = radius(field, j);
    entries[Profiles.DAMPING_RATE] = dampingRate(mesh.centre(j));
    entries[Profiles.TARGET] = field.start().applyAsDouble(r);
    if (setup.grid().follows()) {
      entries[Profiles.LOG_RADIUS] = StrictMath.log(r / mesh.scale());
      entries[Profiles.BACKGROUND] = Background.profileOf(field);
      entries[Profiles.TARGET] = Background.unitOf(field, r);
    }
  }

  /** 1/τ = s² Ω / damping.time, where s is the fraction of the way through a zone to its wall. */
  private double dampingRate(double r) {
    Damping damping = setup.damping();
    double inner = damping.inner() * mesh.scale();
    double outer = damping.outer() * mesh.scale();
    double depth = 0;
    if (r < inner && damping.inner() > setup.grid().rMin()) {
      depth = (inner - r) / (inner - mesh.rMin());
    } else if (r > outer && damping.outer() < setup.grid().rMax()) {
      depth = (r - outer) / (mesh.rMax() - outer);
    }
    double sponge = SPONGE_RATE * RingTable.spongeDepth(setup, mesh, r);
    return (depth * depth / damping.time() + sponge) / (r * Math.sqrt(r));
  }

  private void ghost(Field field, int j, double[] entries) {
    boolean onFaces = field.kind() == Field.Kind.RADIAL_VELOCITY;
    double r = radius(field, j);
    double image = radius(field, Ghosts.image(onFaces, mesh.nr(), j));
    Boundary.Edge edge = j <= 0 ? setup.boundary().inner() : setup.boundary().outer();
    entries[Profiles.GHOST_LEAST] = -Double.MAX_VALUE;
    entries[Profiles.GHOST_MOST] = Double.MAX_VALUE;
    if (!onFaces) {
      entries[Profiles.GHOST_FACTOR] =
          field.ghostShape().applyAsDouble(r) / field.ghostShape().applyAsDouble(image);
    } else if (edge == Boundary.Edge.OPEN) {
      // The nearest active face's u, unless it points into the grid.
      entries[Profiles.GHOST_FACTOR] = 1;
      entries[j <= 0 ? Profiles.GHOST_MOST : Profiles.GHOST_LEAST] = 0;
    } else if (j == 0 || j == mesh.nr()) {
      entries[Profiles.GHOST_OFFSET] = field.start().applyAsDouble(r);
    } else {
      // The departure of u from the undisturbed flow is odd about a wall.
      entries[Profiles.GHOST_FACTOR] = -1;
      entries[Profiles.GHOST_OFFSET] =
          field.start().applyAsDouble(r) + field.start().applyAsDouble(image);
    }
  }
}
