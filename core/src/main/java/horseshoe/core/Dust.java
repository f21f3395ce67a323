package horseshoe.core;

import io.soabase.recordbuilder.core.RecordBuilder;

/**
 * A pressureless fluid of grains.
 *
 * @param stokes St, its stopping time in units of the local 1/Ω
 * @param dustToGas its Σ over the gas's at the start
 * @param feedback whether the gas feels its drag
 * @param diffusion whether it diffuses, with the gas's ν
 */
@RecordBuilder
public record Dust(double stokes, double dustToGas, boolean feedback, boolean diffusion)
    implements DustBuilder.With {

  /** Pebbles that hold a hundredth of the gas's mass. */
  public static final Dust DEFAULT = new Dust(0.01, 0.01, true, true);
}
