package horseshoe.validation.memory;

import horseshoe.core.VortensitySample;
import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.ToDoubleFunction;

/** Samples with I_lib and I_cross in other windows. It is a view, as a copy would fill memory. */
final class InWindows extends AbstractList<VortensitySample> implements RandomAccess {
  private final List<VortensitySample> stored;
  private final ToDoubleFunction<VortensitySample> trapped;
  private final ToDoubleFunction<VortensitySample> crossing;

  InWindows(
      List<VortensitySample> stored,
      ToDoubleFunction<VortensitySample> trapped,
      ToDoubleFunction<VortensitySample> crossing) {
    this.stored = stored;
    this.trapped = trapped;
    this.crossing = crossing;
  }

  @Override
  public VortensitySample get(int index) {
    VortensitySample s = stored.get(index);
    return new VortensitySample(
        s.orbits(),
        s.planetRadius(),
        trapped.applyAsDouble(s),
        crossing.applyAsDouble(s),
        s.profile(),
        s.cuts());
  }

  @Override
  public int size() {
    return stored.size();
  }
}
