package horseshoe.cli.campaign;

import static horseshoe.io.text.Numbers.rounded;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import horseshoe.cli.campaign.CampaignRun.Reached;
import horseshoe.cli.console.TextTable;
import horseshoe.cli.console.WallTime;
import horseshoe.cli.run.Cost;
import horseshoe.core.Setup;
import horseshoe.hydro2d.BackendChoice;
import horseshoe.hydro2d.Benchmark;
import horseshoe.io.table.CsvWriter;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/** The tables of all the runs of a campaign. */
record CampaignTables(List<CampaignRun> runs) {
  /** How the CSV begins, whatever is swept. */
  static final String CSV_START = "run,status,";

  /** Each run's state and how far it has come, and then the count of each state. */
  void printStatus(PrintWriter out) {
    var table = new TextTable().row("run", "status", "orbits", "r", "iv_ratio", "time", "");
    for (CampaignRun run : runs) {
      Optional<Reached> last = run.reached();
      table.row(
          run.name(),
          run.state().word(),
          rounded(run.orbits(), 5) + "/" + rounded(run.plan().file().setup().run().orbits(), 6),
          shown(last.map(known -> known.planet().r())),
          shown(last.map(Reached::vortensityRatio)),
          last.map(known -> WallTime.format(known.wallSeconds())).orElse("-"),
          firstLine(run.reason()));
    }
    table.print(out);
    out.println(
        runs.stream()
            .collect(groupingBy(CampaignRun::state, TreeMap::new, counting()))
            .entrySet()
            .stream()
            .map(count -> count.getValue() + " " + count.getKey().word())
            .collect(joining(", ", count(runs.size()) + ": ", "")));
  }

  /** The same at full precision, with a column for each swept key. */
  String csv() {
    List<String> keys =
        runs.stream().flatMap(run -> run.plan().sweptKeys().stream()).distinct().toList();
    List<String> header = new ArrayList<>(List.of("run", "status"));
    header.addAll(keys);
    header.addAll(List.of("orbits", "r", "a", "e", "iv_ratio", "wall_seconds", "reason"));
    if (!keys.contains("title")) {
      header.add("title");
    }
    List<ToDoubleFunction<Reached>> results =
        List.of(
            last -> last.planet().orbits(),
            last -> last.planet().r(),
            last -> last.planet().a(),
            last -> last.planet().e(),
            Reached::vortensityRatio,
            Reached::wallSeconds);
    var csv = new CsvWriter(header);
    for (CampaignRun run : runs) {
      List<Object> row = new ArrayList<>(List.of(run.name(), run.state().word()));
      keys.forEach(key -> row.add(run.plan().file().value(key).orElse("")));
      results.forEach(
          result ->
              row.add(
                  run.reached()
                      .map(result::applyAsDouble)
                      .filter(Double::isFinite)
                      .<Object>map(known -> known)
                      .orElse("")));
      row.add(firstLine(run.reason()));
      if (!keys.contains("title")) {
        row.add(run.plan().file().setup().title());
      }
      csv.row(row);
    }
    return csv.text();
  }

  /** What each run costs in all, and the time that is left of it at the speed, if that is known. */
  void printCosts(PrintWriter out, BackendChoice choice, Optional<Benchmark> speed) {
    var table =
        new TextTable().row("run", "status", "grid", "steps", "memory", "disk", "time left");
    double updates = 0;
    double disk = 0;
    for (CampaignRun run : runs) {
      Setup setup = run.plan().file().setup();
      Cost cost = Cost.of(setup, choice);
      table.row(
          run.name(),
          run.state().word(),
          setup.grid().nr() + "x" + setup.grid().nphi(),
          Long.toString(cost.steps()),
          Cost.bytes((double) cost.memoryBytes()),
          Cost.bytes(cost.diskBytes()),
          speed.map(known -> WallTime.format(run.shareLeft() * cost.seconds(known))).orElse("-"));
      updates += run.shareLeft() * cost.cellUpdates();
      disk += cost.diskBytes();
    }
    table.print(out);
    out.println(
        "%s: %s of disk in all, and %s cell updates left"
            .formatted(count(runs.size()), Cost.bytes(disk), rounded(updates, 3)));
    if (speed.isPresent()) {
      out.println("One after another here, they take " + Cost.time(updates, speed.get()));
    }
  }

  /** "1 run" or "2 runs". */
  static String count(int runs) {
    return runs + (runs == 1 ? " run" : " runs");
  }

  private static String shown(Optional<Double> value) {
    return value.filter(Double::isFinite).map(known -> rounded(known, 5)).orElse("-");
  }

  private static String firstLine(String text) {
    return text.lines().findFirst().orElse("");
  }
}
