package horseshoe.hydro2d.simd;

import horseshoe.hydro2d.layout.FluidSlots;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Where each field is between the start of a step and transport. A pass says what it reads and
 * writes as it is built, and the windows are then made just long enough for their readers.
 */
final class Flow {
  private record Source(Rows window, int writer, List<Integer> readers) {}

  private final Geometry geometry;
  private final Rows[] rows;
  private final @Nullable Source[] sources;
  private final List<Source> written = new ArrayList<>();
  private final List<Runnable> covers = new ArrayList<>();
  private int stage;

  /** After the fields, each fluid has two slots for its crossing speeds. */
  Flow(Geometry geometry, State state) {
    this.geometry = geometry;
    rows = new Rows[geometry.fields.size() + 2 * geometry.fluids.size()];
    sources = new Source[rows.length];
    for (int slot = 0; slot < geometry.fields.size(); slot++) {
      rows[slot] = state.rowsOf(slot);
    }
  }

  /** Says which stage the passes built from here on belong to. */
  void enter(int next) {
    stage = next;
  }

  /** The slot of the speed at which a fluid crosses its inner faces; the next is for its lower. */
  int crossingOf(FluidSlots fluid) {
    return geometry.crosses
        ? geometry.fields.size() + 2 * geometry.fluids.indexOf(fluid)
        : fluid.u();
  }

  Rows read(int slot) {
    Source source = sources[slot];
    if (source != null) {
      source.readers().add(stage);
    }
    return rows[slot];
  }

  Rows write(int slot) {
    Source source = new Source(new Rows(geometry.nr), stage, new ArrayList<>());
    written.add(source);
    sources[slot] = source;
    rows[slot] = source.window();
    return source.window();
  }

  /** Shows later stages a field through a view, which may pass them the rows that it had. */
  Rows cover(int slot, IntFunction<double[]> rowOf) {
    Rows view = new Rows(geometry.nr);
    covers.add(() -> view.point(rowOf));
    rows[slot] = view;
    return view;
  }

  void allocate(Schedule schedule) {
    for (Source source : written) {
      int span =
          source.readers().stream()
              .mapToInt(reader -> schedule.span(source.writer(), reader))
              .reduce(1, Math::max);
      source.window().cycle(geometry.lanes.newRows(span));
    }
    covers.forEach(Runnable::run);
  }
}
