package horseshoe.hydro2d.tornado;

import horseshoe.hydro2d.tornado.kernels.Transfers;
import horseshoe.hydro2d.tornado.kernels.WorkGroup;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import uk.ac.manchester.tornado.api.GridScheduler;
import uk.ac.manchester.tornado.api.ImmutableTaskGraph;
import uk.ac.manchester.tornado.api.KernelContext;
import uk.ac.manchester.tornado.api.TaskGraph;
import uk.ac.manchester.tornado.api.WorkerGrid;
import uk.ac.manchester.tornado.api.WorkerGrid3D;
import uk.ac.manchester.tornado.api.enums.DataTransferMode;

/** A task graph, with the threads that each of its kernels is launched on. */
final class Graph {
  private final TaskGraph tasks;
  private final Map<String, WorkerGrid> threads = new LinkedHashMap<>();

  /** Adds one kernel to a task graph, under a name. */
  @FunctionalInterface
  interface Kernel {
    void addTo(TaskGraph tasks, String name);
  }

  /** Work groups of {@code size} threads, so many along a ring, across the rings and in depth. */
  record Groups(int size, int along, int across, int deep) {
    /** A thread for each of some columns, in each of some rows and layers. */
    static Groups covering(int columns, int rows, int layers) {
      int size = Math.min(Math.ceilDiv(columns, Shape.WARP) * Shape.WARP, WorkGroup.SIZE);
      return new Groups(size, Math.ceilDiv(columns, size), rows, layers);
    }

    /** One group that can reduce for each of some rows and layers. */
    static Groups reducing(int rows, int layers) {
      return new Groups(WorkGroup.SIZE, 1, rows, layers);
    }
  }

  Graph(String name) {
    tasks = new TaskGraph(name);
  }

  /** The first graph of a plan, which puts arrays on the device for all the others to share. */
  static Graph owning(double[] control, List<double[]> arrays) {
    Graph graph = new Graph("own");
    graph.tasks.transferToDevice(DataTransferMode.FIRST_EXECUTION, control);
    for (int first = 0; first < arrays.size(); first += Transfers.CLAIMED) {
      double[][] some = new double[Transfers.CLAIMED][1];
      for (int k = 0; k < some.length && first + k < arrays.size(); k++) {
        some[k] = arrays.get(first + k);
      }
      graph.tasks.transferToDevice(DataTransferMode.FIRST_EXECUTION, (Object[]) some);
      graph.launch(
          new Groups(1, 1, 1, 1),
          (tasks, name) ->
              tasks.task(
                  name,
                  Transfers::claim,
                  new KernelContext(),
                  control,
                  some[0],
                  some[1],
                  some[2],
                  some[3],
                  some[4],
                  some[5],
                  some[6],
                  some[7]));
    }
    return graph;
  }

  /** A graph that takes over the arrays of the {@link #owning} graph from the one that ran last. */
  static Graph sharing(String name, double[] control, List<double[]> arrays) {
    Graph graph = new Graph(name);
    graph.tasks.consumeFromDevice(Stream.concat(Stream.of(control), arrays.stream()).toArray());
    return graph;
  }

  /** Copies an array to the device before every run. */
  Graph takes(double[] array) {
    tasks.transferToDevice(DataTransferMode.EVERY_EXECUTION, array);
    return this;
  }

  /** Copies an array to the host after every run. */
  Graph gives(double[] array) {
    tasks.transferToHost(DataTransferMode.EVERY_EXECUTION, array);
    return this;
  }

  /** Adds a kernel, unless it has no threads. */
  Graph launch(Groups groups, Kernel kernel) {
    if (groups.across() * groups.deep() > 0) {
      String name = "k" + threads.size();
      Tornado.run("compile the kernels", () -> kernel.addTo(tasks, name));
      WorkerGrid grid =
          new WorkerGrid3D(groups.size() * groups.along(), groups.across(), groups.deep());
      grid.setLocalWork(groups.size(), 1, 1);
      threads.put(tasks.getTaskGraphName() + "." + name, grid);
    }
    return this;
  }

  /** The kernels that one run launches. */
  int launches() {
    return threads.size();
  }

  /** The finished graph. Its threads are entered in the scheduler. */
  ImmutableTaskGraph freeze(GridScheduler scheduler) {
    threads.forEach(scheduler::addWorkerGrid);
    return tasks.snapshot();
  }
}
