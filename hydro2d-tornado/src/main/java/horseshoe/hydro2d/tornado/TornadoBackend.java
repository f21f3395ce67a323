package horseshoe.hydro2d.tornado;

import horseshoe.core.BadInputException;
import horseshoe.core.DiscSample;
import horseshoe.core.Fields;
import horseshoe.core.Mesh;
import horseshoe.core.Setup;
import horseshoe.core.Units;
import horseshoe.hydro2d.backend.Backend;
import horseshoe.hydro2d.backend.Device;
import horseshoe.hydro2d.layout.Background;
import horseshoe.hydro2d.layout.Step;
import horseshoe.hydro2d.orbits.Clock;
import horseshoe.hydro2d.orbits.Course;
import horseshoe.hydro2d.tornado.kernels.Control;
import horseshoe.hydro2d.tornado.kernels.Transfers;
import horseshoe.hydro2d.tornado.kernels.WorkGroup;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import uk.ac.manchester.tornado.api.KernelContext;

/**
 * Keeps the gas, the planets and the clock on a device. The host queues as many steps as it expects
 * before the next sample, and only then looks at what they have done.
 */
final class TornadoBackend implements Backend {
  /** The launches that a driver which can record them is given as one. Each is compiled apart. */
  private static final int RECORDED_LAUNCHES = 48;

  /** The cell updates between two looks, so that a run answers a signal within moments. */
  private static final long UPDATES_AT_ONCE = 50_000_000;

  private static final int MOST_STEPS_AT_ONCE = 256;
  private static final double[] NO_BACKGROUND = {0};

  private final Device device;
  private final Mesh mesh;
  private final @Nullable Background background;
  private final Graph stepping;
  private final Graph summing;
  private final Mailbox mailbox;
  private final Bands bands;
  private final DevicePlan plan;
  private final double[] totals;
  private final double[] unusedClock;
  private final int stepsInGraph;
  private double scale;

  TornadoBackend(Setup setup, Device device) {
    requireGroups(device);
    long bytes = DeviceMemory.require(setup, device);
    this.device = device;
    mesh = setup.mesh();
    scale = mesh.scale();
    background = setup.grid().follows() ? new Background(setup) : null;
    Shape shape = Shape.of(setup);
    var arrays =
        new DeviceArrays(
            setup, shape, (background == null ? NO_BACKGROUND : background.at(0)).length);
    unusedClock = arrays.course.clock.clone();

    var launches = new StepLaunches(setup, shape, arrays, device);
    stepping = arrays.graph("step");
    launches.addStep(stepping);
    boolean records = Tornado.recordsGraphs(device);
    stepsInGraph = records ? Math.max(RECORDED_LAUNCHES / stepping.launches(), 1) : 1;
    for (int step = 1; step < stepsInGraph; step++) {
      launches.addStep(stepping);
    }
    mailbox = new Mailbox(shape, arrays, launches);
    bands = new Bands(setup, shape, arrays);
    totals = new double[Transfers.HEADER + 2 * shape.nr()];
    summing = summing(shape, arrays, totals);
    Graph owning = Graph.owning(arrays.control, arrays.all());
    plan =
        new DevicePlan(
            device,
            bytes,
            List.of(
                owning,
                mailbox.sending,
                stepping,
                mailbox.fetching,
                bands.loading,
                bands.reading,
                summing),
            records ? List.of(stepping) : List.of());
  }

  private static void requireGroups(Device device) {
    if (device.largestGroup() < WorkGroup.SIZE) {
      throw new BadInputException(
          "%s allows %s threads in a work group, and the kernels need %s. Choose another --device, or --backend simd."
              .formatted(device.label(), device.largestGroup(), WorkGroup.SIZE));
    }
  }

  private static Graph summing(Shape shape, DeviceArrays arrays, double[] report) {
    return arrays
        .graph("totals")
        .launch(
            Graph.Groups.reducing(shape.nr(), 1),
            (tasks, name) ->
                tasks.task(
                    name,
                    Transfers::totals,
                    new KernelContext(),
                    arrays.control,
                    arrays.state,
                    arrays.tables.ringsAfter,
                    report,
                    shape.nr(),
                    shape.n(),
                    shape.gas().end(),
                    shape.fluids().size()))
        .gives(report);
  }

  /** The background changes at whole orbits only, and so never between two samples. */
  private double[] backgroundAt(double orbits) {
    return background == null ? NO_BACKGROUND : background.at(orbits);
  }

  @Override
  public void advance(Course course, int steps) {

    if (steps > 0 && !course.stopped()) {
      mailbox.send(
          plan,
          Control.IDLE,
          steps,
          course.clock,
          course.survey,
          course.step,
          backgroundAt(course.orbits()));
      // From the send on, the device is always one begun step ahead, unless it has finished.
      int queued = 0;
      while (queued < steps && !course.stopped()) {
        double left = (course.clock[Clock.TARGET] - course.orbits()) * Units.ORBIT;
        double expected = Math.ceil(left / course.longestStep()) + Math.min(queued, 1);
        int wanted = queued + Math.clamp((long) expected, 1, steps - queued);
        for (; queued < wanted; queued += stepsInGraph) {
          plan.run(stepping);
        }
        mailbox.fetch(plan, course.clock, course.survey, course.step);
      }
      scale = course.scale();
    }
  }

  @Override
  public int stepsAtOnce() {
    return Math.clamp(UPDATES_AT_ONCE / mesh.cells(), stepsInGraph, MOST_STEPS_AT_ONCE);
  }

  @Override
  public void advance(double[] step, double[] survey) {
    perform(Control.STEP, step, survey);
  }

  @Override
  public void survey(double[] step, double[] survey) {
    perform(Control.SURVEY, step, survey);
  }

  private void perform(int task, double[] step, double[] survey) {
    mailbox.send(plan, task, 0, unusedClock, survey, step, backgroundAt(step[Step.ORBITS]));
    plan.run(stepping);
    mailbox.fetch(plan, unusedClock, survey);
    scale = background == null ? scale : step[Step.SCALE];
  }

  @Override
  public DiscSample totals(double orbits) {
    plan.run(summing, totals);
    int middle = Transfers.HEADER + mesh.nr();
    return new DiscSample(
        orbits,
        Arrays.stream(totals, Transfers.HEADER, middle).sum(),
        Arrays.stream(totals, middle, totals.length).sum());
  }

  @Override
  public void load(Fields band) {
    bands.load(plan, band);
  }

  @Override
  public Fields read(int first, int count) {
    return bands.read(plan, mesh.atScale(scale), first, count);
  }

  @Override
  public String name() {
    return "tornado";
  }

  @Override
  public String device() {
    return device.label();
  }

  @Override
  public void close() {
    plan.close();
  }
}
