package horseshoe.validation;

import horseshoe.core.Fields;
import horseshoe.core.Grid;
import horseshoe.core.HorseshoeScales;
import horseshoe.core.Mesh;
import horseshoe.core.PlanetState;
import horseshoe.core.Setup;
import horseshoe.core.VortensitySample;
import horseshoe.core.VortensitySample.Cut;
import java.util.ArrayList;
import java.util.List;

/** The inverse vortensity I = Σ/(∇×v)_z of the gas, with the inertial vorticity. */
public final class Vortensity {
  /** The radial cuts change slowly and fill many columns, so they are taken this seldom. */
  private static final int ORBITS_BETWEEN_CUTS = 10;

  /** A state from which a band of rings can be read without copying the rest. */
  @FunctionalInterface
  public interface Rings {
    /** At least these rings, with the mesh as it is at that time. */
    Fields read(int first, int count);
  }

  private final Fields fields;
  private final Mesh mesh;
  private final boolean logarithmic;

  /** The vortensity of a state of a run with this grid. */
  public Vortensity(Grid grid, Fields fields) {
    this.fields = fields;
    mesh = fields.mesh();
    logarithmic = grid.spacing() == Grid.Spacing.LOG;
  }

  /** Measures a state that holds all its rings. */
  public static VortensitySample sample(
      Setup setup, double orbits, Fields fields, PlanetState planet) {
    return sample(setup, orbits, (_, _) -> fields, planet);
  }

  /**
   * Measures I along the planet's orbit, in the windows for inward migration and in the bins of the
   * profile, and at every tenth orbit across the horseshoe region too.
   */
  public static VortensitySample sample(
      Setup setup, double orbits, Rings rings, PlanetState planet) {
    double r = planet.radius();
    double h = setup.disc().aspectRatioAt(r);
    double halfWidth =
        HorseshoeScales.of(planet.mass(), r, h, 0, setup.planet().smoothingInHeights(h))
            .halfWidth();
    boolean cut = Math.round(orbits) % ORBITS_BETWEEN_CUTS == 0 && Double.isFinite(halfWidth);
    double reach = cut ? VortensitySample.CUT_OFFSETS.getLast() * halfWidth : 0;
    Mesh mesh = rings.read(0, 1).mesh();
    int first = Math.max(mesh.ringAt(r - reach) - 2, 0);
    int last = Math.min(mesh.ringAt(r + reach) + 2, mesh.nr() - 1);
    var vortensity = new Vortensity(setup.grid(), rings.read(first, last - first + 1));
    double[] circle = vortensity.onCircle(r);
    double azimuth = planet.azimuth();
    return new VortensitySample(
        orbits,
        r,
        vortensity.mean(circle, azimuth, AzimuthWindow.trapped(setup.disc().sigmaSlope())),
        vortensity.mean(circle, azimuth, AzimuthWindow.CROSSING),
        vortensity.profile(circle, azimuth),
        cut ? vortensity.cuts(planet, halfWidth) : List.of());
  }

  /** I at radius r on each column's lower edge: linear in r, and constant beside a wall. */
  public double[] onCircle(double r) {
    int ring = mesh.ringAt(r);
    int lower = Math.clamp(r < radiusAt(ring) ? ring - 1 : ring, 1, Math.max(mesh.nr() - 2, 1));
    int upper = Math.min(lower + 1, mesh.nr() - 1);
    double[] circle = onEdge(lower);
    double[] next = onEdge(upper);
    double weight =
        Math.clamp((r - radiusAt(lower)) / (radiusAt(lower + 1) - radiusAt(lower)), 0, 1);
    for (int i = 0; i < circle.length; i++) {
      circle[i] += weight * (next[i] - circle[i]);
    }
    return circle;
  }

  /**
   * I at the cell corners on the inner edge of ring j, which must have a ring inside it. Σ is the
   * mean of the four cells, and the vorticity is Δ(r v_φ)/(ρ Δr) − Δv_r/(ρ Δφ).
   */
  public double[] onEdge(int j) {
    double rho = radiusAt(j);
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
          (outer * vphi[here] - inner * vphi[inside]) / (rho * (outer - inner))
              - (vr[here] - vr[behind]) / (rho * mesh.dphi());
      inverse[i] = density / vorticity;
    }
    return inverse;
  }

  /** The value of a circle of points at an azimuth of the grid. */
  public double at(double[] circle, double azimuth) {
    double position = (azimuth + Math.PI) / mesh.dphi();
    int below = (int) Math.floor(position);
    double before = circle[Math.floorMod(below, circle.length)];
    double after = circle[Math.floorMod(below + 1, circle.length)];
    return before + (position - below) * (after - before);
  }

  /**
   * ρ_j, midway between the centres of two rings, which makes the vorticity the circulation over
   * the area however uneven they are. A logarithmic grid takes the edge itself, as FARGO3D does.
   */
  public double radiusAt(int j) {
    return logarithmic ? mesh.edge(j) : 0.5 * (mesh.centre(j - 1) + mesh.centre(j));
  }

  private List<Double> profile(double[] circle, double planetAzimuth) {
    List<Double> edges = VortensitySample.PROFILE_EDGES;
    List<Double> profile = new ArrayList<>();
    for (int bin = 0; bin + 1 < edges.size(); bin++) {
      var window = new AzimuthWindow(edges.get(bin), edges.get(bin + 1), false);
      profile.add(mean(circle, planetAzimuth, window));
    }
    return profile;
  }

  private List<Double> cuts(PlanetState planet, double halfWidth) {
    List<double[]> circles =
        VortensitySample.CUT_OFFSETS.stream()
            .map(offset -> onCircle(planet.radius() + offset * halfWidth))
            .toList();
    List<Double> cuts = new ArrayList<>();
    for (Cut cut : Cut.values()) {
      circles.forEach(circle -> cuts.add(mean(circle, planet.azimuth(), AzimuthWindow.of(cut))));
    }
    return cuts;
  }

  /** The mean of the points in a window. One that holds none is interpolated at its middle. */
  private double mean(double[] circle, double planetAzimuth, AzimuthWindow window) {
    double sum = 0;
    int count = 0;
    for (int i = 0; i < circle.length; i++) {
      if (window.contains(Math.IEEEremainder(mesh.phiEdge(i) - planetAzimuth, 2 * Math.PI))) {
        sum += circle[i];
        count++;
      }
    }
    return count > 0
        ? sum / count
        : at(circle, planetAzimuth + 0.5 * (window.from() + window.to()));
  }
}
