package horseshoe.core;

/** The law that gives the kinematic viscosity. */
public sealed interface Viscosity {

  /** ν at radius r, where the sound speed is {@code soundSpeed}. */
  double at(double r, double soundSpeed);

  /** ν = α c_s² / Ω (Shakura &amp; Sunyaev 1973). */
  record Alpha(double alpha) implements Viscosity {
    @Override
    public double at(double r, double soundSpeed) {
      return alpha * soundSpeed * soundSpeed * r * Math.sqrt(r);
    }
  }

  /** The same ν everywhere. */
  record Constant(double nu) implements Viscosity {
    @Override
    public double at(double r, double soundSpeed) {
      return nu;
    }
  }
}
