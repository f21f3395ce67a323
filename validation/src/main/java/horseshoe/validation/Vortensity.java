package horseshoe.validation;

import horseshoe.core.Fields;
import horseshoe.core.Mesh;
import horseshoe.core.PlanetState;
import horseshoe.core.Setup;
import horseshoe.core.VortensitySample;
import java.util.ArrayList;
import java.util.List;

/** The inverse vortensity I = Σ/(∇×v)_z of the gas, with the inertial vorticity. */
public final class Vortensity {
  /** The two ring edges around a radius touch three rings. */
  private static final int RINGS_READ = 3;

  private Vortensity() {}

  /** The first ring that {@link #sample} reads for a planet at radius r. */
  public static int firstRing(Mesh mesh, double r) {
    return Math.clamp(mesh.ringAt(r) - 1L, 0, mesh.nr() - ringCount(mesh));
  }

  /** How many rings {@link #sample} reads. */
  public static int ringCount(Mesh mesh) {
    return Math.min(RINGS_READ, mesh.nr());
  }

  /**
   * Measures I along the planet's orbit, in the windows for inward migration and in the bins of the
   * profile.
   *
   * @param band at least the rings that {@link #firstRing} and {@link #ringCount} name for the
   *     planet's {@link PlanetState#radius}
   */
  public static VortensitySample sample(
      Setup setup, double orbits, Fields band, PlanetState planet) {
    double[] ring = alongOrbit(band, planet.radius());
    Mesh mesh = band.mesh();
    double[] azimuths = new double[mesh.nphi()];
    for (int i = 0; i < azimuths.length; i++) {
      azimuths[i] = Math.IEEEremainder(mesh.phiEdge(i) - planet.azimuth(), 2 * Math.PI);
    }
    List<Double> edges = VortensitySample.PROFILE_EDGES;
    List<Double> profile = new ArrayList<>();
    for (int bin = 0; bin + 1 < edges.size(); bin++) {
      profile.add(
          mean(ring, azimuths, new AzimuthWindow(edges.get(bin), edges.get(bin + 1), false)));
    }
    return new VortensitySample(
        orbits,
        planet.radius(),
        mean(ring, azimuths, AzimuthWindow.trapped(setup.disc().sigmaSlope())),
        mean(ring, azimuths, AzimuthWindow.CROSSING),
        profile);
  }

  /**
   * I at the cell corners on the inner edge of ring j, which must have a ring inside it. Σ is the
   * mean of the four cells, and the vorticity is Δ(r v_φ)/(R Δr) − Δv_r/(R Δφ).
   */
  public static double[] onEdge(Fields fields, int j) {
    Mesh mesh = fields.mesh();
    double edge = mesh.edge(j);
    double inner = mesh.centre(j - 1);
    double outer = mesh.centre(j);
    double[] sigma = fields.sigma();
    double[] vr = fields.vr();
    double[] vphi = fields.vphi();
    double[] inverse = new double[mesh.nphi()];
    for (int i = 0; i < inverse.length; i++) {
      int here = fields.index(j, i);
      int behind = fields.index(j, i - 1);
      int inside = here - mesh.nphi();
      double density =
          0.25 * (sigma[here] + sigma[behind] + sigma[inside] + sigma[behind - mesh.nphi()]);
      double vorticity =
          (outer * vphi[here] - inner * vphi[inside]) / (edge * (outer - inner))
              - (vr[here] - vr[behind]) / (edge * mesh.dphi());
      inverse[i] = density / vorticity;
    }
    return inverse;
  }

  /** The value at a fractional index of a ring of points, which wraps. */
  public static double between(double[] ring, double position) {
    int below = (int) Math.floor(position);
    double before = ring[Math.floorMod(below, ring.length)];
    double after = ring[Math.floorMod(below + 1, ring.length)];
    return before + (position - below) * (after - before);
  }

  /** I at radius r: linear between ring edges, and that of the nearest one beside a wall. */
  private static double[] alongOrbit(Fields band, double r) {
    Mesh mesh = band.mesh();
    int lower = firstRing(mesh, r) + 1;
    int upper = Math.min(lower + 1, mesh.nr() - 1);
    double[] ring = onEdge(band, lower);
    double[] next = onEdge(band, upper);
    double weight = Math.clamp((r - mesh.edge(lower)) / mesh.width(lower), 0, 1);
    for (int i = 0; i < ring.length; i++) {
      ring[i] += weight * (next[i] - ring[i]);
    }
    return ring;
  }

  /** The mean of the points in a window. One that holds none is interpolated at its middle. */
  private static double mean(double[] ring, double[] azimuths, AzimuthWindow window) {
    double sum = 0;
    int count = 0;
    for (int i = 0; i < ring.length; i++) {
      if (window.contains(azimuths[i])) {
        sum += ring[i];
        count++;
      }
    }
    if (count > 0) {
      return sum / count;
    }
    double middle = 0.5 * (window.from() + window.to());
    return between(ring, (middle - azimuths[0]) / (2 * Math.PI) * ring.length);
  }
}
