package horseshoe.io.run;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import horseshoe.core.BadInputException;
import horseshoe.io.file.AtomicFiles;
import horseshoe.io.file.Listing;
import horseshoe.io.text.TextFiles;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/**
 * What {@code run.json} says of a run.
 *
 * @param reason why the run is no longer running, in words; empty while it is
 * @param origin where the first state came from; empty for a run from t = 0
 * @param engine what ran it last
 * @param wallSeconds summed over all the times that it ran
 */
public record RunStatus(
    State state,
    String reason,
    String origin,
    Engine engine,
    double orbits,
    long steps,
    double wallSeconds,
    double cellUpdatesPerSecond) {

  /** The reason of a run that finished because its planet came this far in. */
  public static final String REACHED_STOP_RADIUS = "reached run.stop_radius";

  /** How far a run has come. */
  public enum State {
    RUNNING,
    /** Stopped or killed before its end. */
    INTERRUPTED,
    FINISHED,
    FAILED;

    /** The word in {@code run.json}. */
    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The program and the hardware that advance a run. */
  public record Engine(String programVersion, String backend, String device) {}

  /**
   * The status of the run in a folder; empty if {@code run.json} is missing or damaged. A run that
   * says it is running, but whose writer is gone, is reported as interrupted.
   *
   * @throws BadInputException if the file cannot be read, or is of a newer format version
   */
  public static Optional<RunStatus> read(Path folder) {
    var layout = new RunLayout(folder);
    // Asked before and after, so that a run that just begins or ends is not taken for killed.
    boolean wasHeld = RunLock.isHeld(layout);
    return stored(layout)
        .map(
            status ->
                status.state == State.RUNNING && !wasHeld && !RunLock.isHeld(layout)
                    ? status.with(State.INTERRUPTED, "its process is gone")
                    : status);
  }

  static Optional<RunStatus> stored(RunLayout layout) {
    if (!Listing.exists(layout.status())) {
      return Optional.empty();
    }
    JsonObject json;
    long version;
    try {
      json = JsonParser.parseString(TextFiles.read(layout.status())).getAsJsonObject();
      version = json.get("format_version").getAsLong();
    } catch (RuntimeException _) {
      Listing.requireReadable(layout.status());
      return Optional.empty();
    }
    RunLayout.requireKnownFormat(layout.status(), version);
    try {
      return Optional.of(
          new RunStatus(
              State.valueOf(text(json, "status").toUpperCase(Locale.ROOT)),
              text(json, "reason"),
              text(json, "origin"),
              new Engine(
                  text(json, "program_version"), text(json, "backend"), text(json, "device")),
              Double.parseDouble(text(json, "orbits")),
              (long) number(json, "steps"),
              number(json, "wall_seconds"),
              number(json, "cell_updates_per_second")));
    } catch (IllegalArgumentException _) {
      return Optional.empty();
    }
  }

  RunStatus with(State newState, String newReason) {
    return new RunStatus(
        newState, newReason, origin, engine, orbits, steps, wallSeconds, cellUpdatesPerSecond);
  }

  void write(RunLayout layout) {
    var json = new JsonObject();
    json.addProperty("format_version", RunLayout.FORMAT_VERSION);
    json.addProperty("status", state.word());
    json.addProperty("reason", reason);
    json.addProperty("origin", origin);
    json.addProperty("program_version", engine.programVersion());
    json.addProperty("backend", engine.backend());
    json.addProperty("device", engine.device());
    json.addProperty("orbits", orbits);
    json.addProperty("steps", steps);
    json.addProperty("wall_seconds", wallSeconds);
    json.addProperty("cell_updates_per_second", cellUpdatesPerSecond);
    AtomicFiles.write(
        layout.status(),
        new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(json) + "\n");
  }

  private static String text(JsonObject json, String key) {
    JsonElement value = json.get(key);
    return value != null && value.isJsonPrimitive() ? value.getAsString().strip() : "";
  }

  private static double number(JsonObject json, String key) {
    String text = text(json, key);
    return text.isEmpty() ? 0 : Double.parseDouble(text);
  }
}
