package horseshoe.hydro2d.tornado;

import horseshoe.core.RunFailedException;
import horseshoe.hydro2d.tornado.kernels.Launches;
import java.util.LinkedHashMap;
import java.util.Map;
import uk.ac.manchester.tornado.api.GridScheduler;
import uk.ac.manchester.tornado.api.ImmutableTaskGraph;
import uk.ac.manchester.tornado.api.TaskGraph;
import uk.ac.manchester.tornado.api.WorkerGrid;
import uk.ac.manchester.tornado.api.WorkerGrid2D;
import uk.ac.manchester.tornado.api.enums.DataTransferMode;

/** A task graph, with the threads that each of its kernels is launched on. */
final class Graph {
  private final TaskGraph tasks;
  private final int groupSize;
  private final Map<String, WorkerGrid> threads = new LinkedHashMap<>();
  private final double[] report;
  private long runs;

  /** Adds one kernel to a task graph, under a name, with the report among its arguments. */
  @FunctionalInterface
  interface Kernel {
    void addTo(TaskGraph tasks, String name, double[] report);
  }

  /** An empty graph, whose report has room for a number of results. */
  Graph(String name, int groupSize, int results) {
    tasks = new TaskGraph(name);
    this.groupSize = groupSize;
    report = new double[Launches.RESULTS + results];
    tasks.transferToDevice(DataTransferMode.FIRST_EXECUTION, report);
  }

  /** Puts arrays on the device once, where they stay. */
  Graph owns(Object... arrays) {
    tasks.transferToDevice(DataTransferMode.FIRST_EXECUTION, arrays);
    return this;
  }

  /** Takes over arrays on the device from the graph that ran last, which must have them too. */
  Graph shares(Object... arrays) {
    tasks.consumeFromDevice(arrays);
    return this;
  }

  /** Copies arrays to the device before every run. */
  Graph takes(Object... arrays) {
    tasks.transferToDevice(DataTransferMode.EVERY_EXECUTION, arrays);
    return this;
  }

  /** Copies arrays to the host after every run. */
  Graph gives(Object... arrays) {
    tasks.transferToHost(DataTransferMode.EVERY_EXECUTION, arrays);
    return this;
  }

  /** Adds a kernel that runs on {@code rows} rows of at least {@code columns} threads. */
  Graph launch(String name, int columns, int rows, Kernel kernel) {
    Tornado.run("compile the kernel " + name, () -> kernel.addTo(tasks, name, report));
    WorkerGrid grid = new WorkerGrid2D(Math.ceilDiv(columns, groupSize) * groupSize, rows);
    grid.setLocalWork(groupSize, 1, 1);
    threads.put(tasks.getTaskGraphName() + "." + name, grid);
    return this;
  }

  /** Adds a kernel that runs on one work group for each of {@code rows} rows. */
  Graph reduce(String name, int rows, Kernel kernel) {
    return launch(name, groupSize, rows, kernel);
  }

  /** The report of the run that has just ended, once it shows that every kernel has run. */
  double[] checkedReport() {
    runs++;
    if (report[Launches.COUNT] != (double) (runs * threads.size())) {
      throw new RunFailedException(
          "the device did not run every kernel that it was given. Another program may hold its"
              + " memory, or its driver may have been reset.");
    }
    return report;
  }

  /** The finished graph. Its threads are entered in the scheduler. */
  ImmutableTaskGraph freeze(GridScheduler scheduler) {
    threads.forEach(scheduler::addWorkerGrid);
    return tasks.transferToHost(DataTransferMode.EVERY_EXECUTION, report).snapshot();
  }
}
