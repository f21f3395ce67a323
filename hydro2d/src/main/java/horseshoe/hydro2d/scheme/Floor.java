package horseshoe.hydro2d.scheme;

import horseshoe.core.Dust;
import horseshoe.core.Setup;
import java.util.stream.DoubleStream;

/** The least density. The mass that it adds takes the cell's velocities, and brings no energy. */
public final class Floor {
  private Floor() {}

  /** The least Σ of the gas, and then of each dust in proportion to its initial share. */
  public static double[] of(Setup setup) {
    return DoubleStream.concat(
            DoubleStream.of(1), setup.dusts().stream().mapToDouble(Dust::dustToGas))
        .map(share -> share * setup.gas().densityFloor())
        .toArray();
  }
}
