package horseshoe.hydro2d.tornado;

import horseshoe.hydro2d.orbits.Course;
import horseshoe.hydro2d.tornado.kernels.Control;
import horseshoe.hydro2d.tornado.kernels.Transfers;
import uk.ac.manchester.tornado.api.KernelContext;

/** Carries the clock, the survey and the step to and from the device. */
final class Mailbox {
  final Graph sending;
  final Graph fetching;

  private final double[] mail;
  private final double[] report;

  Mailbox(Shape shape, DeviceArrays arrays, StepLaunches launches) {
    Course course = arrays.course;
    int length = course.clock.length + course.survey.length + course.step.length;
    double[] in = new double[Transfers.ADDRESS + length + arrays.background.length];
    double[] out = new double[Transfers.HEADER + length];
    mail = in;
    report = out;
    var thread = new KernelContext();
    Graph.Groups one = Graph.Groups.reducing(1, 1);
    sending =
        arrays
            .graph("send")
            .takes(in)
            .launch(
                one,
                (tasks, name) ->
                    tasks.task(
                        name,
                        Transfers::post,
                        thread,
                        arrays.control,
                        in,
                        course.clock,
                        course.survey,
                        course.step,
                        arrays.background,
                        course.clock.length,
                        shape.planets(),
                        arrays.background.length));
    launches.addTurn(sending);
    fetching =
        arrays
            .graph("fetch")
            .launch(
                one,
                (tasks, name) ->
                    tasks.task(
                        name,
                        Transfers::fetch,
                        thread,
                        arrays.control,
                        out,
                        course.clock,
                        course.survey,
                        course.step,
                        course.clock.length,
                        shape.planets()))
            .gives(out);
  }

  /**
   * Sets the device to work.
   *
   * @param task one of {@link Control}'s, for the step that is sent
   * @param steps how many it may then begin by itself
   * @param contents the clock, the survey, the step and the background
   */
  void send(DevicePlan plan, int task, int steps, double[]... contents) {
    mail[0] = task;
    mail[1] = steps;
    int at = Transfers.ADDRESS;
    for (double[] part : contents) {
      System.arraycopy(part, 0, mail, at, part.length);
      at += part.length;
    }
    plan.run(sending);
  }

  /** Fills a clock, a survey and a step with the device's. */
  void fetch(DevicePlan plan, double[]... contents) {
    plan.run(fetching, report);
    int at = Transfers.HEADER;
    for (double[] part : contents) {
      System.arraycopy(report, at, part, 0, part.length);
      at += part.length;
    }
  }
}
