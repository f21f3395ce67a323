package horseshoe.hydro2d.backend;

import java.util.List;

/**
 * Something that TornadoVM can run kernels on.
 *
 * @param id what a user names it by: the driver's number and the device's, as in "0:1"
 * @param driver the interface that reaches it, such as "OPENCL"
 * @param memory its memory, in bytes
 * @param largestArray the most bytes that it gives to one array
 * @param largestGroup the most threads that it allows in a work group
 * @param units its multiprocessors or cores
 * @param versions those of the SDK and of its driver, for a bug report
 */
public record Device(
    String id,
    String name,
    String driver,
    boolean gpu,
    boolean doublePrecision,
    long memory,
    long largestArray,
    int largestGroup,
    int units,
    List<String> versions) {

  /** The device in words, as messages and a run's record name it. */
  public String label() {
    return name + " (" + driver + " device " + id + ")";
  }
}
