package horseshoe.hydro2d.scheme;

import horseshoe.core.BadInputException;
import horseshoe.core.Damping;
import horseshoe.core.Disc;
import horseshoe.core.Mesh;
import horseshoe.core.Setup;

/**
 * The table of everything that depends on radius alone, as one flat array that a device can hold.
 * It covers the active rings and one ghost ring beyond each wall: j from −1 to nr.
 */
public final class Rings {
  /** R_j, the inner edge. */
  public static final int EDGE = 0;

  /** r_j, the centre. */
  public static final int CENTRE = 1;

  /** D_j = R_j+1 − R_j. */
  public static final int WIDTH = 2;

  /** r_j − r_j−1, the distance between the centres on either side of the inner edge. */
  public static final int GAP = 3;

  /** r_j dφ, the length of a cell along the ring. */
  public static final int ARC = 4;

  /** R_j dφ, the length of a cell's inner face. */
  public static final int EDGE_ARC = 5;

  /** A_j = r_j D_j dφ. */
  public static final int AREA = 6;

  /** c_s at the centre. */
  public static final int SOUND_SPEED = 7;

  /** ν at the centre. */
  public static final int VISCOSITY = 8;

  /** ν on the inner edge, from the mean of the two sound speeds. */
  public static final int EDGE_VISCOSITY = 9;

  /** 1/τ of the wave damping; zero outside the zones. */
  public static final int DAMPING_RATE = 10;

  /** Σ at t = 0, which is the damping's target. */
  public static final int INITIAL_SIGMA = 11;

  /** The inertial v_φ at t = 0, which is the damping's target. */
  public static final int INITIAL_VPHI = 12;

  /** In a ghost ring, its Σ over that of its mirror image: the initial power law goes on. */
  public static final int GHOST_SIGMA = 13;

  /** In a ghost ring, its v_φ over that of its mirror image: Keplerian rotation goes on. */
  public static final int GHOST_VPHI = 14;

  private static final int COLUMNS = 15;

  private Rings() {}

  /** One entry of the table. */
  public static double at(double[] rings, int j, int column) {
    return rings[(j + 1) * COLUMNS + column];
  }

  /** Builds the table of a setup. */
  public static double[] of(Setup setup) {
    Mesh mesh = setup.mesh();
    if (mesh.centre(-1) <= 0) {
      throw new BadInputException(
          "grid.r_min must exceed half the width of a ring: raise it or grid.nr, or choose"
              + " grid.spacing = \"log\"");
    }
    double[] rings = new double[(mesh.nr() + 2) * COLUMNS];
    for (int j = -1; j <= mesh.nr(); j++) {
      System.arraycopy(row(setup, j), 0, rings, (j + 1) * COLUMNS, COLUMNS);
    }
    return rings;
  }

  private static double[] row(Setup setup, int j) {
    Mesh mesh = setup.mesh();
    Disc disc = setup.disc();
    double r = mesh.centre(j);
    double[] row = new double[COLUMNS];
    row[EDGE] = mesh.edge(j);
    row[CENTRE] = r;
    row[WIDTH] = mesh.width(j);
    row[ARC] = r * mesh.dphi();
    row[EDGE_ARC] = mesh.edge(j) * mesh.dphi();
    row[AREA] = mesh.cellArea(j);
    row[SOUND_SPEED] = disc.soundSpeedAt(r);
    row[VISCOSITY] = disc.viscosityAt(r);
    if (j >= 0) {
      double inner = mesh.centre(j - 1);
      row[GAP] = r - inner;
      row[EDGE_VISCOSITY] =
          disc.viscosity().at(mesh.edge(j), (disc.soundSpeedAt(inner) + row[SOUND_SPEED]) / 2);
    }
    if (j >= 0 && j < mesh.nr()) {
      row[DAMPING_RATE] = dampingRate(mesh, setup.damping(), r);
      row[INITIAL_SIGMA] = disc.sigmaAt(r);
      row[INITIAL_VPHI] = disc.rotationSpeedAt(r);
    } else {
      double ratio = mesh.centre(j < 0 ? 0 : mesh.nr() - 1) / r;
      row[GHOST_SIGMA] = StrictMath.pow(ratio, disc.sigmaSlope());
      row[GHOST_VPHI] = Math.sqrt(ratio);
    }
    return row;
  }

  /** 1/τ = s² Ω / damping.time, where s is the fraction of the way through a zone to its wall. */
  private static double dampingRate(Mesh mesh, Damping damping, double r) {
    double depth = 0;
    if (r < damping.inner()) {
      depth = (damping.inner() - r) / (damping.inner() - mesh.rMin());
    } else if (r > damping.outer()) {
      depth = (r - damping.outer()) / (mesh.rMax() - damping.outer());
    }
    return depth * depth / (damping.time() * r * Math.sqrt(r));
  }
}
