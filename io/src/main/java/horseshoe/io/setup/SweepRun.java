package horseshoe.io.setup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import horseshoe.io.text.Numbers;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;

/**
 * One run of a sweep.
 *
 * @param name a folder name such as "alpha=1e-4_sigma_slope=0.5". It depends on this run's swept
 *     values alone, so that a sweep can grow without renaming its runs
 * @param sweptKeys the keys that its block of the sweep sets
 */
public record SweepRun(String name, List<String> sweptKeys, SetupFile file) {
  private static final int LONGEST_NAME = 120;

  static SweepRun of(Map<Address, Entry> point, SetupFile file) {
    return new SweepRun(
        point.isEmpty() ? "run" : folderName(point, file.settings()),
        point.keySet().stream().map(Address::name).toList(),
        file);
  }

  private static String folderName(Map<Address, Entry> point, Settings settings) {
    String exact =
        point.entrySet().stream()
            .map(e -> label(e.getKey()) + "=" + valueText(e.getKey(), e.getValue(), settings))
            .collect(joining("_"));
    // Lower case, since some file systems do not tell the cases apart.
    String safe = exact.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9_=.+-]+", "-");
    if (safe.equals(exact) && safe.length() <= LONGEST_NAME) {
      return safe;
    }
    // Whatever was lost could be all that tells two runs apart.
    var checksum = new CRC32();
    checksum.update(exact.getBytes(UTF_8));
    return safe.substring(0, Math.min(safe.length(), LONGEST_NAME))
        + "_"
        + HexFormat.of().toHexDigits((int) checksum.getValue());
  }

  private static String label(Address address) {
    // The keys of [boundary] and [[tracer]] have namesakes in [damping] and [grid].
    boolean isAmbiguous =
        List.of(GridKeys.BOUNDARY, DiscKeys.TRACER).contains(address.key().section());
    return address.block() == 0 && !isAmbiguous ? address.key().name() : address.name();
  }

  /** A quantity keeps its unit, as in "3earth". Any other value has one spelling. */
  private static String valueText(Address address, Entry written, Settings settings) {
    return switch (settings.entry(address).value()) {
      case Double _ when written.value() instanceof String text && Quantities.hasUnit(text) ->
          text.toLowerCase(Locale.ROOT).replaceAll("[\\h^]", "").replace('/', '-');
      case Object _ when List.of(DiscKeys.TABLE, DiscKeys.SNAPSHOT).contains(address.key()) ->
          written.value().toString();
      case Double number -> Numbers.exact(number);
      case Object other -> other.toString();
    };
  }
}
