package horseshoe.cli.analysis;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import horseshoe.core.Viscosity;
import horseshoe.validation.AzimuthWindow;
import horseshoe.validation.compare.Assessment;
import horseshoe.validation.compare.Calibration;
import horseshoe.validation.compare.FlowFit;
import horseshoe.validation.compare.Ladder;
import horseshoe.validation.compare.Limit;
import horseshoe.validation.compare.Standing;
import horseshoe.validation.memory.Caveat;
import horseshoe.validation.memory.Estimate;
import horseshoe.validation.memory.Measurement;
import horseshoe.validation.memory.Method;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/**
 * The JSON of {@code measure}, {@code calibrate} and {@code converge}. What is undefined or unknown
 * is null.
 */
final class MeasurementJson {
  private static final int FORMAT_VERSION = 1;

  private MeasurementJson() {}

  static String of(Measurement run) {
    return text(run(run));
  }

  static String of(Assessment assessment, Optional<FlowFit> flow, List<String> leftOut) {
    Optional<Calibration> fit = assessment.calibration();
    JsonObject json = versioned();
    json.add("memory_factor", number(fit.map(Calibration::factor).orElse(Double.NaN)));
    json.add("error", number(fit.map(Calibration::error).orElse(Double.NaN)));
    json.add("run_scatter", number(fit.map(Calibration::runScatter).orElse(Double.NaN)));
    json.addProperty("basis", fit.map(each -> word(each.basis())).orElse(null));
    json.add(
        "by_viscosity",
        array(fit.map(Calibration::byViscosity).orElse(List.of()), MeasurementJson::atViscosity));
    json.add("flow_factor", number(flow.map(FlowFit::factor).orElse(Double.NaN)));
    json.add("ranking", array(assessment.ranking(), MeasurementJson::standing));
    json.add(
        "runs",
        array(
            assessment.runs(),
            each -> {
              JsonObject run = run(each.measurement());
              run.addProperty("fitted", assessment.isCalibratedOn(each));
              run.add("ranking", array(each.ranking(), MeasurementJson::standing));
              return run;
            }));
    json.add("left_out", array(leftOut, JsonPrimitive::new));
    return text(json);
  }

  static String of(Ladder ladder) {
    JsonObject json = versioned();
    json.add("tau_memory_over_tau_vis", limit(ladder.memory()));
    json.add("tau_relax_over_tau_vis", limit(ladder.relaxation()));
    json.add("rdot", limit(ladder.rate()));
    json.add("rungs", array(ladder.rungs(), MeasurementJson::run));
    return text(json);
  }

  private static JsonObject limit(Limit limit) {
    JsonObject json = new JsonObject();
    json.addProperty("verdict", word(limit.kind()));
    json.add("value", number(limit.value()));
    json.add("error", number(limit.error()));
    json.add("order", number(limit.order()));
    return json;
  }

  private static JsonObject atViscosity(Calibration.AtViscosity fit) {
    JsonObject json = new JsonObject();
    switch (fit.viscosity()) {
      case Viscosity.Alpha(double alpha) -> json.addProperty("alpha", alpha);
      case Viscosity.Constant(double nu) -> json.addProperty("nu", nu);
    }
    json.add("memory_factor", number(fit.factor()));
    json.add("error", number(fit.error()));
    return json;
  }

  private static JsonObject run(Measurement run) {
    Method method = run.method();
    JsonObject json = versioned();
    json.addProperty("run", run.name());
    json.addProperty("verdict", run.verdict().replace(' ', '_'));
    json.add("tau_memory_over_tau_vis", estimate(run.memoryOverViscous()));
    json.add("tau_memory", estimate(run.memoryTime()));
    json.add("memory_factor", estimate(run.memoryFactor()));
    json.add("tau_relax", estimate(run.relaxationTime()));
    json.add("tau_relax_over_tau_vis", estimate(run.relaxationOverViscous()));
    json.add("rdot", number(run.lateRate()));
    json.add("horseshoe_cells", number(Ladder.cells(run)));
    json.addProperty("finished", run.seen().isFinished());
    json.addProperty("direction", method.outward() ? "outward" : "inward");
    json.add("from_orbits", number(method.lateFrom()));
    json.add("to_orbits", number(method.lateTo()));
    json.add("smoothing_orbits", number(method.smoothing()));
    json.add("trapped_window", window(method.trapped()));
    json.add("crossing_window", window(method.crossing()));
    json.add("warnings", array(run.caveats(), MeasurementJson::warning));
    json.add("notes", array(run.seen().notes(), JsonPrimitive::new));
    return json;
  }

  private static JsonObject estimate(Estimate estimate) {
    JsonObject parts = new JsonObject();
    parts.add("scatter", number(estimate.scatter()));
    parts.add("windows", number(estimate.windows()));
    parts.add("smoothing", number(estimate.smoothing()));
    parts.add("disc_evolution", number(estimate.discEvolution()));
    parts.add("resolution", number(estimate.resolution()));
    JsonObject json = new JsonObject();
    json.add("value", number(estimate.value()));
    json.add("error", number(estimate.error()));
    json.add("error_parts", parts);
    return json;
  }

  private static JsonObject window(AzimuthWindow window) {
    JsonObject json = new JsonObject();
    json.addProperty("from", window.from());
    json.addProperty("to", window.to());
    json.addProperty("both_sides", window.bothSides());
    return json;
  }

  private static JsonObject warning(Caveat caveat) {
    JsonObject json = new JsonObject();
    json.addProperty("cause", word(caveat.cause()));
    json.addProperty("effect", word(caveat.effect()));
    json.addProperty("message", caveat.message());
    return json;
  }

  private static JsonObject standing(Standing model) {
    JsonObject json = new JsonObject();
    json.addProperty("rank", model.rank() == 0 ? null : model.rank());
    json.addProperty("model", model.model().label());
    json.addProperty("calibrated", model.rank() == 0);
    json.add("mean_place", number(model.meanPlace()));
    json.add("r_p_error", number(model.errors().radius()));
    json.add("rdot_relative_error", number(model.errors().rate()));
    json.add("iv_ratio_error", number(model.errors().ratio()));
    json.addProperty("runaways", model.runaways());
    return json;
  }

  private static JsonObject versioned() {
    JsonObject json = new JsonObject();
    json.addProperty("format_version", FORMAT_VERSION);
    return json;
  }

  private static <T> JsonArray array(List<T> items, Function<T, JsonElement> element) {
    JsonArray array = new JsonArray();
    items.forEach(item -> array.add(element.apply(item)));
    return array;
  }

  private static JsonElement number(double value) {
    return Double.isFinite(value) ? new JsonPrimitive(value) : JsonNull.INSTANCE;
  }

  private static String word(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }

  private static String text(JsonObject json) {
    return new GsonBuilder()
            .setPrettyPrinting()
            .serializeNulls()
            .disableHtmlEscaping()
            .create()
            .toJson(json)
        + "\n";
  }
}
