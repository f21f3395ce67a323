package horseshoe.core;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * What a 2D run has left behind so far, whichever code made it. Every list is in time order and may
 * be empty.
 *
 * @param name a short label, such as the folder's name
 * @param setupText the resolved setup, as a setup file
 * @param provenance how it was made (program, back end, status, speed), as labels and values in the
 *     order in which to show them
 * @param planets the samples of each planet
 * @param notes what a reader should know about missing or damaged parts
 */
public record RunRecord(
    String name,
    Setup setup,
    String setupText,
    List<Map.Entry<String, String>> provenance,
    List<List<PlanetSample>> planets,
    List<VortensitySample> vortensity,
    List<StoredSnapshot> snapshots,
    List<String> notes) {

  /**
   * A snapshot that stays on disk until {@code reader} is called.
   *
   * @param number the number in its file's name
   */
  public record StoredSnapshot(int number, double orbits, Supplier<Snapshot> reader) {}
}
