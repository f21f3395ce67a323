package horseshoe.hydro2d.tornado;

import horseshoe.core.RunFailedException;
import horseshoe.hydro2d.backend.Device;
import horseshoe.hydro2d.tornado.kernels.Control;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import uk.ac.manchester.tornado.api.GridScheduler;
import uk.ac.manchester.tornado.api.ImmutableTaskGraph;
import uk.ac.manchester.tornado.api.TornadoExecutionPlan;

/** Task graphs that share their arrays on one device, compiled once and run many times. */
final class DevicePlan implements AutoCloseable {
  private static final long MEGABYTE = 1_000_000;

  private final List<Graph> graphs;
  private final Set<Graph> allocated = new HashSet<>();
  private final TornadoExecutionPlan plan;
  private long launches;

  /**
   * Compiles every graph, and runs the first, which puts the shared arrays on the device.
   *
   * @param bytes the most device memory that they may take
   * @param recorded those that the driver is to record once, and from then on launch as a whole
   */
  DevicePlan(Device device, long bytes, List<Graph> graphs, List<Graph> recorded) {
    this.graphs = graphs;
    GridScheduler scheduler = new GridScheduler();
    plan =
        new TornadoExecutionPlan(
            graphs.stream()
                .map(graph -> graph.freeze(scheduler))
                .toArray(ImmutableTaskGraph[]::new));
    Tornado.run(
        "compile the kernels",
        () -> {
          plan.withDevice(Tornado.handle(device))
              .withMemoryLimit(Math.ceilDiv(bytes, MEGABYTE) + "MB")
              .withGridScheduler(scheduler);
          recorded.forEach(graph -> plan.withGraph(graphs.indexOf(graph)).withCUDAGraph());
          plan.withAllGraphs().withPreCompilation();
        });
    run(graphs.getFirst());
  }

  /** Runs a graph to its end. */
  void run(Graph graph) {
    // A plan keeps the result of every execution for ever, but withGraph makes a new plan each
    // time.
    Runnable work = () -> plan.withGraph(graphs.indexOf(graph)).execute();
    if (allocated.add(graph)) {
      Tornado.run("run the kernels", work);
    } else {
      Tornado.rerun(work);
    }
    launches += graph.launches();
  }

  /** Runs a graph that gives a report, and makes sure that every kernel so far has run. */
  void run(Graph graph, double[] report) {
    run(graph);
    if (report[Control.LAUNCHES] != (double) launches) {
      throw new RunFailedException(
          "the device did not run every kernel that it was given. Another program may hold its"
              + " memory, or its driver may have been reset.");
    }
  }

  @Override
  public void close() {
    Tornado.run("free the device's memory", () -> plan.withAllGraphs().freeDeviceMemory());
  }
}
