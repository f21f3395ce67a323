package horseshoe.hydro2d.tornado;

import horseshoe.hydro2d.backend.Device;
import java.util.List;
import uk.ac.manchester.tornado.api.GridScheduler;
import uk.ac.manchester.tornado.api.ImmutableTaskGraph;
import uk.ac.manchester.tornado.api.TornadoExecutionPlan;

/** Task graphs that share their arrays on one device, compiled once and run many times. */
final class DevicePlan implements AutoCloseable {
  private static final long MEGABYTE = 1_000_000;

  private final List<Graph> graphs;
  private final TornadoExecutionPlan plan;

  /**
   * Compiles every graph, and runs the first, which puts the shared arrays on the device.
   *
   * @param bytes the most device memory that they may take
   */
  DevicePlan(Device device, long bytes, Graph... graphs) {
    this.graphs = List.of(graphs);
    GridScheduler scheduler = new GridScheduler();
    plan =
        new TornadoExecutionPlan(
            this.graphs.stream()
                .map(graph -> graph.freeze(scheduler))
                .toArray(ImmutableTaskGraph[]::new));
    Tornado.run(
        "compile the kernels",
        () ->
            plan.withDevice(Tornado.handle(device))
                .withMemoryLimit(Math.ceilDiv(bytes, MEGABYTE) + "MB")
                .withGridScheduler(scheduler)
                .withPreCompilation());
    run(graphs[0]);
  }

  /** Runs a graph to its end, and gives its report. */
  double[] run(Graph graph) {
    // A plan keeps the result of every execution for ever, but withGraph makes a new plan each
    // time.
    Tornado.run("run the kernels", () -> plan.withGraph(graphs.indexOf(graph)).execute());
    return graph.checkedReport();
  }

  @Override
  public void close() {
    Tornado.run("free the device's memory", () -> plan.withAllGraphs().freeDeviceMemory());
  }
}
