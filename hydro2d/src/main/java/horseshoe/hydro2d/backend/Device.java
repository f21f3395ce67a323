package horseshoe.hydro2d.backend;

/**
 * Something that TornadoVM can run kernels on.
 *
 * @param id what a user names it by: the driver's number and the device's, as in "0:1"
 * @param driver the interface that reaches it, such as "OPENCL"
 * @param memory its memory, in bytes
 * @param largestArray the most bytes that it gives to one array
 * @param largestGroup the most threads that it allows in a work group
 */
public record Device(
    String id,
    String name,
    String driver,
    boolean gpu,
    boolean doublePrecision,
    long memory,
    long largestArray,
    int largestGroup) {

  /** The device in words, as messages and a run's record name it. */
  public String label() {
    return name + " (" + driver + " device " + id + ")";
  }
}
