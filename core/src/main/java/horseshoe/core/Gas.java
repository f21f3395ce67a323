package horseshoe.core;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.OptionalDouble;

/**
 * The gas's thermodynamics.
 *
 * @param gamma the adiabatic index, which an isothermal gas ignores
 * @param coolingBeta the time in which an adiabatic gas returns to its initial temperature, in
 *     units of the local 1/Ω; empty for no cooling
 * @param densityFloor the least Σ that a cell of gas may hold, and times its share of the gas's
 *     density the least of each dust; 0 for no floor
 */
@RecordBuilder
public record Gas(
    EquationOfState equationOfState, double gamma, OptionalDouble coolingBeta, double densityFloor)
    implements GasBuilder.With {

  /** A locally isothermal gas. */
  public static final Gas DEFAULT =
      new Gas(EquationOfState.ISOTHERMAL, 1.4, OptionalDouble.empty(), 0);

  /** What gives the pressure. */
  public enum EquationOfState {
    /** P = Σ c_s², with c_s fixed at each radius. */
    ISOTHERMAL,
    /** P = (γ − 1) E. */
    ADIABATIC
  }

  /** Whether the gas has an energy equation. */
  public boolean adiabatic() {
    return equationOfState == EquationOfState.ADIABATIC;
  }
}
