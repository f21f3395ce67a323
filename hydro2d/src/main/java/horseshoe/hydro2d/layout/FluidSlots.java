package horseshoe.hydro2d.layout;

import horseshoe.core.Field;
import horseshoe.core.Fluid;
import horseshoe.core.Setup;
import horseshoe.core.Viscosity;
import java.util.ArrayList;
import java.util.List;

/**
 * Where a fluid's fields are in the list of all fields, and which of them its stresses use.
 *
 * @param sigma the slot of its Σ; its u, its v and its riders follow
 * @param end the slot after its last
 * @param thermal the field to which its pressure is proportional: its energy, or else its Σ
 * @param viscous the field to which its ν Σ is: its energy if ν is α c²/Ω, or else its Σ
 * @param gas 1 for the gas, and 0 for a dust, which has neither pressure nor viscous stress
 * @param viscousLimit 1 if ν limits its step, and 0 if not. As in FARGO3D, a constant ν limits a
 *     dust's step and an α does not
 */
public record FluidSlots(
    int sigma, int end, int thermal, int viscous, double gas, double viscousLimit) {
  /** The gas, and then each dust. */
  public static List<FluidSlots> of(Setup setup) {
    boolean alpha = setup.disc().viscosity() instanceof Viscosity.Alpha;
    List<FluidSlots> fluids = new ArrayList<>();
    int first = 0;
    for (Fluid fluid : Fluid.of(setup)) {
      int end = first + fluid.fields().size();
      if (fluids.isEmpty()) {
        int thermal = setup.gas().adiabatic() ? slotOf(setup, Field.ENERGY) : first;
        fluids.add(new FluidSlots(first, end, thermal, alpha ? thermal : first, 1, 1));
      } else {
        fluids.add(new FluidSlots(first, end, first, first, 0, alpha ? 0 : 1));
      }
      first = end;
    }
    return fluids;
  }

  /** The slot of the field with this name. */
  public static int slotOf(Setup setup, String name) {
    return Field.of(setup).stream().map(Field::name).toList().indexOf(name);
  }

  /** The fluid that holds a slot. */
  public static FluidSlots holding(List<FluidSlots> fluids, int slot) {
    return fluids.stream().filter(fluid -> slot < fluid.end()).findFirst().orElseThrow();
  }

  /** The slot of its radial velocity. */
  public int u() {
    return sigma + 1;
  }

  /** The slot of its azimuthal velocity. */
  public int v() {
    return sigma + 2;
  }

  /** The slot of its first rider, if that is before {@link #end}. */
  public int firstRider() {
    return sigma + 3;
  }
}
