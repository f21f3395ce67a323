package horseshoe.cli.console;

import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Lengths of wall-clock time, as people write and read them. */
public final class WallTime implements ITypeConverter<Duration> {
  private static final Pattern PART =
      Pattern.compile("\\G\\s*(\\d+\\.?\\d*|\\.\\d+)\\s*(d|h|min|m|s)");
  private static final Pattern CLOCK = Pattern.compile("(\\d+):(\\d+):(\\d+)");

  /**
   * Reads {@code 2h}, {@code 90m}, {@code 30s}, {@code 1.5d}, {@code 1h30m} or {@code 01:30:00}.
   */
  @Override
  public Duration convert(String given) {
    String text = CLOCK.matcher(given.strip().toLowerCase(Locale.ROOT)).replaceFirst("$1h$2m$3s");
    Matcher part = PART.matcher(text);
    double seconds = 0;
    int end = 0;
    while (part.find()) {
      int unit =
          switch (part.group(2)) {
            case "d" -> 86_400;
            case "h" -> 3600;
            case "s" -> 1;
            default -> 60;
          };
      seconds += unit * Double.parseDouble(part.group(1));
      end = part.end();
    }
    if (end < text.length() || seconds == 0) {
      throw new TypeConversionException(
          "'" + given + "' is not a positive time with a unit, such as 2h, 90m or 30s");
    }
    return Duration.ofNanos(Math.round(seconds * 1e9));
  }

  /** A time in its two largest units, such as "3 h 05 min". */
  public static String format(double seconds) {
    Duration time = Duration.ofSeconds(Math.round(seconds));
    if (time.toDays() > 0) {
      return time.toDays() + " d " + time.toHoursPart() + " h";
    }
    if (time.toHours() > 0) {
      return String.format(Locale.ROOT, "%d h %02d min", time.toHours(), time.toMinutesPart());
    }
    if (time.toMinutes() > 0) {
      return String.format(Locale.ROOT, "%d min %02d s", time.toMinutes(), time.toSecondsPart());
    }
    return time.toSeconds() + " s";
  }
}
