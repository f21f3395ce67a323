package horseshoe.model1d;

/**
 * The torques on a planet and the rate at which they move it: ½ q r Ω ṙ = Γ_static + Γ_dyn(ṙ).
 *
 * @param staticTorque the Lindblad torque plus the corotation torque on a planet that stands still
 * @param dynamicalTorque the corotation torque that the motion itself adds; NaN in a runaway
 * @param rate ṙ per unit time (not per orbit), negative inward; NaN in a runaway
 * @param vortensityRatio R = I_lib/I_cross, the inverse vortensity of the trapped gas over that of
 *     the gas that crosses the orbit; NaN in a runaway and for {@link Model#NONE}
 * @param aboveThermalMass whether q &gt; h³, where the planet starts to open a gap and the formulae
 *     no longer hold
 */
public record Migration(
    double staticTorque,
    double dynamicalTorque,
    double rate,
    double vortensityRatio,
    boolean aboveThermalMass) {

  /**
   * {@return whether no rate up to 100 times the static one balances the torques} The dynamical
   * torque then grows faster with the speed than the planet's inertia does.
   */
  public boolean isRunaway() {
    return Double.isNaN(rate);
  }
}
