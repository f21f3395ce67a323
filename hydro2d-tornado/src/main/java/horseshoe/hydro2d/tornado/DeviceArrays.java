package horseshoe.hydro2d.tornado;

import horseshoe.core.Dust;
import horseshoe.core.Field;
import horseshoe.core.Setup;
import horseshoe.hydro2d.layout.Azimuths;
import horseshoe.hydro2d.layout.Survey;
import horseshoe.hydro2d.layout.Tables;
import horseshoe.hydro2d.orbits.Course;
import horseshoe.hydro2d.scheme.Floor;
import horseshoe.hydro2d.scheme.Stencil;
import horseshoe.hydro2d.tornado.kernels.Control;
import horseshoe.hydro2d.tornado.kernels.Traits;
import java.util.List;
import java.util.stream.Stream;

/**
 * The arrays that live on the device. They cross once, as the run opens; from then on those here
 * are only TornadoVM's handles.
 */
final class DeviceArrays {
  final double[] control = new double[Control.LENGTH];
  final double[] state;
  final double[] kicked;

  /** The speeds at which gas crosses the faces: {@link #kicked}, unless a stage finds others. */
  final double[] speeds;

  final double[] carried;
  final double[] halves;
  final double[] means;
  final double[] perRing;
  final double[] azimuths;
  final double[] traits;
  final double[] background;
  final Tables tables;
  final Course course;

  DeviceArrays(Setup setup, Shape shape, int backgroundLength) {
    state = planes(shape, shape.fields());
    kicked = planes(shape, shape.fields());
    speeds = Stencil.CROSSING.appliesTo(setup) ? planes(shape, shape.fields()) : kicked;
    carried = planes(shape, shape.carried());
    halves = planes(shape, shape.halves());
    means = new double[shape.fluids().size() * shape.nr()];
    perRing = new double[Survey.length(shape.planets()) * shape.nr()];
    azimuths = Azimuths.of(setup.mesh());
    traits = traits(setup, shape);
    background = new double[backgroundLength];
    tables = new Tables(setup);
    course = Course.start(setup);
  }

  private static double[] planes(Shape shape, int planes) {
    return new double[Math.toIntExact(shape.length(planes))];
  }

  private static double[] traits(Setup setup, Shape shape) {
    double[] traits = new double[shape.fields() * Traits.COLUMNS];
    List<Field> fields = Field.of(setup);
    for (int slot = 0; slot < fields.size(); slot++) {
      traits[slot * Traits.COLUMNS + Traits.AMOUNT] =
          fields.get(slot).kind() == Field.Kind.AMOUNT ? 1 : 0;
    }
    double[] floors = Floor.of(setup);
    for (int fluid = 0; fluid < floors.length; fluid++) {
      int row = shape.fluids().get(fluid).sigma() * Traits.COLUMNS;
      traits[row + Traits.FLOOR] = floors[fluid];
      if (fluid > 0) {
        Dust dust = setup.dusts().get(fluid - 1);
        traits[row + Traits.STOKES] = dust.stokes();
        traits[row + Traits.FEEDBACK] = dust.feedback() ? 1 : 0;
        traits[row + Traits.DIFFUSES] = dust.diffusion() ? 1 : 0;
      }
    }
    return traits;
  }

  /** Each array but the control, once. */
  List<double[]> all() {
    return Stream.of(
            state,
            kicked,
            speeds,
            carried,
            halves,
            means,
            perRing,
            azimuths,
            traits,
            background,
            tables.ringsBefore,
            tables.ringsAfter,
            tables.profilesBefore,
            tables.profilesAfter,
            tables.ringScaling.atUnitScale(),
            tables.ringScaling.powers(),
            tables.profileScaling.atUnitScale(),
            tables.profileScaling.powers(),
            course.rules,
            course.clock,
            course.survey,
            course.step)
        .distinct()
        .toList();
  }

  /** An empty graph that has these arrays. */
  Graph graph(String name) {
    return Graph.sharing(name, control, all());
  }
}
