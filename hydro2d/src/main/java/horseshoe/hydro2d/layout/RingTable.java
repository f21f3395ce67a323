package horseshoe.hydro2d.layout;

import horseshoe.core.BadInputException;
import horseshoe.core.Grid;
import horseshoe.core.Mesh;
import horseshoe.core.Setup;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Fills the table of {@link Rings}. */
final class RingTable {
  /** The sponge's linear viscosity at full strength, in units of c_s. */
  private static final double SPONGE_SPEED = 0.2;

  private final Setup setup;
  private final Mesh mesh;

  /** FARGO3D's differences are exact only on its own grids, and are kept there to agree with it. */
  private final boolean uneven;

  private RingTable(Setup setup, Mesh mesh) {
    this.setup = setup;
    this.mesh = mesh;
    uneven = setup.grid().follows() || setup.grid().spacing() == Grid.Spacing.LISTED;
  }

  static double[] of(Setup setup, Mesh mesh) {
    if (mesh.centre(-1) <= 0) {
      throw new BadInputException(
          "grid.r_min must exceed half the width of a ring: raise it or grid.nr, or choose"
              + " grid.spacing = \"log\"");
    }
    RingTable table = new RingTable(setup, mesh);
    return IntStream.range(-Rings.GHOSTS, mesh.nr() + Rings.GHOSTS)
        .mapToObj(table::row)
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  /** On a coarse grid a far ghost lies beyond the star. A profile is then read at the next one. */
  static double positive(Mesh mesh, double r) {
    return r > 0 ? r : mesh.centre(-1);
  }

  /** y, which rises from 0 to 1 over the first two scale heights of a following mesh's sponge. */
  static double spongeDepth(Setup setup, Mesh mesh, double r) {
    if (!setup.grid().follows()) {
      return 0;
    }
    double h = setup.disc().aspectRatioAt(setup.planet().radius());
    double heights = Math.abs(StrictMath.log(r / mesh.scale())) / h;
    return Math.clamp((heights - setup.grid().spongeHeights()) / 2, 0, 1);
  }

  private double[] row(int j) {
    double[] row = new double[Rings.COLUMNS];
    lengths(j, row);
    differences(j, row);
    coefficients(j, row);
    return row;
  }

  private void lengths(int j, double[] row) {
    double edge = positive(mesh, mesh.edge(j));
    double r = positive(mesh, mesh.centre(j));
    double midway = (mesh.centre(j - 1) + mesh.centre(j)) / 2;
    double corner = uneven ? positive(mesh, midway) : edge;
    row[Rings.EDGE] = mesh.edge(j);
    row[Rings.CENTRE] = r;
    row[Rings.WIDTH] = mesh.width(j);
    row[Rings.EDGE_ARC] = mesh.edge(j) * mesh.dphi();
    row[Rings.AREA] = r * mesh.width(j) * mesh.dphi();
    row[Rings.PER_EDGE] = 1 / edge;
    row[Rings.PER_CENTRE] = 1 / r;
    row[Rings.PER_WIDTH] = 1 / mesh.width(j);
    row[Rings.PER_GAP] = 1 / gap(j);
    row[Rings.PER_ARC] = 1 / (r * mesh.dphi());
    row[Rings.PER_EDGE_ARC] = 1 / (edge * mesh.dphi());
    row[Rings.PER_AREA] = 1 / row[Rings.AREA];
    row[Rings.INNER_WEIGHT] = mesh.width(j - 1) / (mesh.width(j - 1) + mesh.width(j));
    row[Rings.PER_CORNER] = 1 / corner;
    row[Rings.CORNER_OFFSET] = uneven ? 0 : mesh.edge(j) - midway;
    row[Rings.KEPLER_RATE] = 1 / (r * Math.sqrt(r));
    row[Rings.EDGE_KEPLER_RATE] = 1 / (edge * Math.sqrt(edge));
    row[Rings.INTERIOR] = j > 0 && j < mesh.nr() ? 1 : 0;
  }

  private double gap(int j) {
    return mesh.centre(j) - mesh.centre(j - 1);
  }

  /** FARGO3D divides a rise by the width of the outer ring; we by the distance, on uneven rings. */
  private void differences(int j, double[] row) {
    double width = mesh.width(j);
    row[Rings.SPAN_BELOW] = uneven ? width / gap(j) : 1;
    row[Rings.SPAN_ABOVE] = width / (uneven ? gap(j + 1) : mesh.width(j + 1));
    row[Rings.FACE_RATIO] = mesh.width(j - 1) / width;
    row[Rings.FACE_SPAN] = uneven ? width / mesh.width(j - 1) : 1;
    boolean clear = j >= 3 && j <= mesh.nr() - 3 && spongeDepth(setup, mesh, mesh.edge(j)) == 0;
    row[Rings.SHARP] = setup.numerics().fifthOrder() && clear ? 1 : 0;
  }

  private void coefficients(int j, double[] row) {
    double r = row[Rings.CENTRE];
    double sound = sound(r);
    double edgeSound = (sound(positive(mesh, mesh.centre(j - 1))) + sound) / 2;
    row[Rings.PRESSURE] = setup.gas().adiabatic() ? setup.gas().gamma() - 1 : sound * sound;
    row[Rings.SOUND_SQUARED] = sound * sound;
    row[Rings.VISCOSITY] = setup.disc().viscosity().at(r, sound);
    row[Rings.EDGE_VISCOSITY] =
        setup.disc().viscosity().at(positive(mesh, mesh.edge(j)), edgeSound);
    row[Rings.SPONGE] = SPONGE_SPEED * spongeDepth(setup, mesh, r) * setup.disc().soundSpeedAt(r);
  }

  /** The sound speed of gas whose thermal field equals its Σ. */
  private double sound(double r) {
    double gamma = setup.gas().gamma();
    return setup.gas().adiabatic() ? Math.sqrt(gamma * (gamma - 1)) : setup.disc().soundSpeedAt(r);
  }
}
