package horseshoe.hydro2d.layout;

/**
 * The table of the geometry and the coefficients that depend on radius alone. It has a row for each
 * ring from −2 to nr + 1, of which two on each side are ghosts.
 */
public final class Rings {
  /** The ghost rings beyond each wall. */
  public static final int GHOSTS = 2;

  /** R_j, the inner edge. */
  public static final int EDGE = 0;

  /** r_j, the centre. */
  public static final int CENTRE = 1;

  /** D_j = R_j+1 − R_j. */
  public static final int WIDTH = 2;

  /** R_j dφ, the length of a cell's inner face. */
  public static final int EDGE_ARC = 3;

  /** A_j = r_j D_j dφ. */
  public static final int AREA = 4;

  /** 1/R_j. */
  public static final int PER_EDGE = 5;

  /** 1/r_j. */
  public static final int PER_CENTRE = 6;

  /** 1/D_j. */
  public static final int PER_WIDTH = 7;

  /** 1/(r_j − r_j−1), for the distance between the centres on either side of the inner edge. */
  public static final int PER_GAP = 8;

  /** 1/(r_j dφ), for the length of a cell along the ring. */
  public static final int PER_ARC = 9;

  /** 1/(R_j dφ). */
  public static final int PER_EDGE_ARC = 10;

  /** 1/A_j. */
  public static final int PER_AREA = 11;

  /** D_j−1/(D_j−1 + D_j): the inner ring's weight in the Σ of the edge. */
  public static final int INNER_WEIGHT = 12;

  /**
   * 1/ρ_j, where ρ_j is the radius that the mean v of two rings is taken to belong to. FARGO3D has
   * R_j. On uneven rings that leaves stripes in the vortensity, so there it is (r_j−1 + r_j)/2.
   */
  public static final int PER_CORNER = 13;

  /** ρ_j − (r_j−1 + r_j)/2. */
  public static final int CORNER_OFFSET = 14;

  /** Turns the rise of a centred value from ring j − 1 into a rise across ring j. */
  public static final int SPAN_BELOW = 15;

  /** The same for the rise to ring j + 1. */
  public static final int SPAN_ABOVE = 16;

  /** Turns the rise of u from face j to face j + 1 into the units of the rise before it. */
  public static final int FACE_RATIO = 17;

  /**
   * Turns the limited rise of u at face j into a rise across ring j. That at face j + 1 is already
   * one across ring j.
   */
  public static final int FACE_SPAN = 18;

  /** The gas's P over its thermal field: c_s² of Σ, or γ − 1 of E. */
  public static final int PRESSURE = 19;

  /** The gas's Σ c² over its thermal field: c_s² of Σ, or γ (γ − 1) of E. */
  public static final int SOUND_SQUARED = 20;

  /** The gas's ν Σ over its viscous field, at the centre. */
  public static final int VISCOSITY = 21;

  /** The same on the inner edge, from the mean of the two sound speeds. */
  public static final int EDGE_VISCOSITY = 22;

  /** The speed in the sponge's linear artificial viscosity; zero outside a sponge. */
  public static final int SPONGE = 23;

  /** r_j^(−3/2). */
  public static final int KEPLER_RATE = 24;

  /** R_j^(−3/2). */
  public static final int EDGE_KEPLER_RATE = 25;

  /** 1 for a face between two active rings, and 0 for a wall. */
  public static final int INTERIOR = 26;

  /** 1 for a face on which r v is taken to fifth order, and otherwise 0. */
  public static final int SHARP = 27;

  /** The length of a row. */
  public static final int COLUMNS = 28;

  private Rings() {}

  /** One entry of the table. */
  public static double at(double[] rings, int j, int column) {
    return rings[(j + GHOSTS) * COLUMNS + column];
  }
}
