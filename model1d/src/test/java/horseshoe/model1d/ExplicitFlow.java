package horseshoe.model1d;

import horseshoe.core.HorseshoeScales;
import horseshoe.core.Units;
import java.util.Arrays;
import java.util.function.DoubleFunction;

/**
 * The kinematic model by brute force, which shares no numerics with the library: 96 rows of 32
 * cells, and explicit steps of one local orbit. Plain, it is the model as first proposed, which
 * carries e = ln(I/I_disc). Refined, it has the library's physics, and carries v.
 */
final class ExplicitFlow {
  private static final int TRAPPED = 12;
  private static final int HALF = 4 * TRAPPED;
  private static final int CELLS = 32;
  private static final double Q = 1e-5;

  private final DoubleFunction<LocalDisc> discAt;
  private final boolean refined;
  private double[][] rows = new double[2 * HALF][CELLS];

  double radius = 1;
  double orbits;

  /** Γ_flow/Γ₀ in the last step. */
  double flowTorque;

  ExplicitFlow(DoubleFunction<LocalDisc> discAt, boolean refined) {
    this.discAt = discAt;
    this.refined = refined;
  }

  /** Moves the planet until a time, or until it is at r = 0.5. */
  ExplicitFlow runTo(double end) {
    while (orbits < end && radius > 0.5) {
      step(true);
    }
    return this;
  }

  void step(boolean free) {
    double r = radius;
    LocalDisc disc = discAt.apply(r);
    StaticTorque.Parts parts = parts(r);
    HorseshoeScales scales = parts.scales();
    double time = Units.ORBIT * Math.pow(r, 1.5);
    double width = scales.halfWidth();
    flowTorque = shear(disc, width / r) * Math.pow(disc.aspectRatio() / Q, 2);
    double lindblad = refined ? WakeTorque.of(disc, 0.6) : parts.lindblad();
    double torque =
        lindblad + parts.corotation() - parts.vortensityDrag() + parts.dragShare() * flowTorque;
    radius += free ? time * 2 * torque * parts.unit() * Math.sqrt(r) / Q : 0;
    orbits += time / Units.ORBIT;

    double spread = time / scales.viscousTime();
    double beta = disc.densitySlope();
    double inflow = refined ? 3 * spread * width / r * (2 - disc.temperatureSlope() - beta) : 0;
    double swelling = refined ? Math.pow(radius / r, beta - 1) : 1;
    drift((radius - r) / width + inflow, parts(radius).scales().halfWidth() / width / swelling);
    double thickness = width / (disc.aspectRatio() * r);
    double decay = 2 * spread * thickness * thickness / (1 + 8 * thickness / Math.pow(Math.PI, 2));
    diffuse(spread * TRAPPED * TRAPPED, refined ? decay : 0);
  }

  private StaticTorque.Parts parts(double r) {
    return new StaticTorque(0.6).at(discAt.apply(r), LocalGas.ISOTHERMAL, Q, r);
  }

  /** Moves the rows for an orbit, and gives Γ_flow over Σ r⁴ Ω². The width is x_s/r. */
  private double shear(LocalDisc disc, double width) {
    double torque = 0;
    for (int j = 0; j < HALF; j++) {
      double x = (j + 0.5) / TRAPPED * width;
      double cells = 1.5 * x * CELLS;
      double[] outer = rows[HALF + j];
      double[] inner = rows[HALF - 1 - j];
      if (j >= TRAPPED) {
        rows[HALF + j] = reversed(shifted(reversed(outer), cells));
        rows[HALF - 1 - j] = shifted(inner, cells);
        continue;
      }
      double tilt = disc.inverseVortensitySlope() * x;
      double[] loop = new double[2 * CELLS];
      for (int i = 0; i < CELLS; i++) {
        loop[CELLS - 1 - i] = conserved(outer[i], tilt);
        loop[CELLS + i] = conserved(inner[i], -tilt);
      }
      double ahead = leaving(loop, CELLS - 1, cells);
      double behind = leaving(loop, 2 * CELLS - 1, cells);
      double contrast = refined ? behind - ahead : Math.exp(ahead) - Math.exp(behind);
      torque += 1.5 * contrast * x * x * width / TRAPPED;
      loop = shifted(loop, cells);
      for (int i = 0; i < CELLS; i++) {
        outer[i] = excess(loop[CELLS - 1 - i], tilt);
        inner[i] = excess(loop[CELLS + i], -tilt);
      }
    }
    return torque;
  }

  private double conserved(double excess, double tilt) {
    return refined ? (1 + excess) * Math.exp(-tilt) : excess + tilt;
  }

  private double excess(double conserved, double tilt) {
    return refined ? conserved * Math.exp(tilt) - 1 : conserved - tilt;
  }

  /** A ring moved forward by whole cells and a van Leer remainder. */
  private static double[] shifted(double[] ring, double cells) {
    int n = ring.length;
    double part = cells % 1;
    double[] result = new double[n];
    for (int i = 0; i < n; i++) {
      result[(i + (int) cells) % n] =
          ring[i] + part * (leaving(ring, (i + n - 1) % n, part) - leaving(ring, i, part));
    }
    return result;
  }

  private static double leaving(double[] ring, int i, double part) {
    double back = ring[i] - ring[(i + ring.length - 1) % ring.length];
    double front = ring[(i + 1) % ring.length] - ring[i];
    return ring[i] + (back * front > 0 ? (1 - part) * back * front / (back + front) : 0);
  }

  private static double[] reversed(double[] ring) {
    double[] result = new double[ring.length];
    Arrays.setAll(result, i -> ring[ring.length - 1 - i]);
    return result;
  }

  /** The new row at x/x_s = ξ takes the gas of scale × ξ + shift, by a parabola. */
  private void drift(double shift, double scale) {
    double[][] moved = new double[2 * HALF][CELLS];
    for (int j = 0; j < moved.length; j++) {
      double by = (j - HALF + 0.5) * (scale - 1) + shift * TRAPPED;
      for (int i = 0; i < CELLS; i++) {
        moved[j][i] = rows[j][i] + by * (at(j + 1, i) - at(j - 1, i) + by * curvature(j, i)) / 2;
      }
    }
    rows = moved;
  }

  private void diffuse(double amount, double decay) {
    int parts = (int) (4 * amount) + 1;
    for (int n = 0; n < parts; n++) {
      double[][] next = new double[2 * HALF][CELLS];
      for (int j = 0; j < next.length; j++) {
        for (int i = 0; i < CELLS; i++) {
          next[j][i] = rows[j][i] + (amount * curvature(j, i) - decay * rows[j][i]) / parts;
        }
      }
      rows = next;
    }
  }

  private double curvature(int j, int i) {
    return at(j + 1, i) - 2 * rows[j][i] + at(j - 1, i);
  }

  private double at(int j, int i) {
    return j < 0 || j >= rows.length ? 0 : rows[j][i];
  }
}
