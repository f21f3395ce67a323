package horseshoe.validation.report;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import horseshoe.core.Setup;
import horseshoe.figure.Colour;
import horseshoe.figure.Figure;
import horseshoe.figure.Pen;
import horseshoe.figure.Pen.Dash;
import horseshoe.validation.compare.Assessment.Run;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Gatherers;

/**
 * Runs that share a figure, each with its pen: colour for one parameter, and dashes for another.
 *
 * @param shared what sets these runs apart from the other families; may be empty
 * @param keys the legend
 */
record Family(String shared, List<Member> members, Map<String, Pen> keys) {

  record Member(Run run, Pen pen) {
    String name() {
      return "run " + run.number();
    }
  }

  /** Runs that scatter over more families than this have no pattern worth showing. */
  private static final int MOST_FAMILIES = 12;

  /**
   * Groups runs by what varies among them. Dashes go to β and colour to the viscosity, or else to
   * the next parameters that vary, and each combination of the rest makes a family.
   */
  static List<Family> grouped(List<Run> runs) {
    List<Parameter> rest = new ArrayList<>(varying(runs));
    if (rest.isEmpty()) {
      return byName(runs, "");
    }
    Parameter colour = rest.remove(rest.size() > 1 && rest.getFirst() == Parameter.SLOPE ? 1 : 0);
    Parameter dash = rest.isEmpty() ? colour : rest.removeFirst();
    Map<String, List<Run>> groups =
        sorted(runs).stream()
            .collect(
                groupingBy(
                    run -> Parameter.labels(rest, setup(run)), LinkedHashMap::new, toList()));
    if (groups.size() > MOST_FAMILIES) {
      return byName(runs, "");
    }
    List<Family> families = new ArrayList<>();
    groups.forEach(
        (shared, group) ->
            styled(group, shared, colour, dash, runs)
                .ifPresentOrElse(families::add, () -> families.addAll(byName(group, shared))));
    return families;
  }

  /**
   * One family, if two parameters tell its runs apart and there are pens enough. A value has the
   * pen that it has among {@code all}, where possible, so that it looks the same in every figure.
   */
  static Optional<Family> styled(
      List<Run> runs, String shared, Parameter colour, Parameter dash, List<Run> all) {
    boolean dashed = dash != colour;
    List<Double> colours = values(colour, all, runs, Colour.SERIES_COUNT);
    List<Double> dashes = values(dash, all, runs, Dash.values().length);
    List<Member> members = new ArrayList<>();
    Map<String, Pen> keys = new LinkedHashMap<>();
    for (Run run : by(colour, runs)) {
      Pen pen = Pen.of(Colour.series(colours.indexOf(colour.of(setup(run)))));
      keys.put(colour.label(setup(run)), pen.width(2));
      members.add(
          new Member(
              run, dashed ? pen.dash(Dash.series(dashes.indexOf(dash.of(setup(run))))) : pen));
    }
    for (Run run : dashed ? by(dash, runs) : List.<Run>of()) {
      Dash pattern = Dash.series(dashes.indexOf(dash.of(setup(run))));
      keys.put(dash.label(setup(run)), Pen.of(Colour.BLACK).dash(pattern));
    }
    boolean told = members.stream().map(Member::pen).distinct().count() == runs.size();
    return told && !runs.isEmpty()
        ? Optional.of(new Family(shared, members, keys))
        : Optional.empty();
  }

  static Setup setup(Run run) {
    return run.measurement().setup();
  }

  /** Gives a figure this family's legend. */
  Figure keyed(Figure figure) {
    return keyed(List.of(this), figure);
  }

  /** Gives a figure one legend for several families, with the colours before the dashes. */
  static Figure keyed(List<Family> families, Figure figure) {
    families.stream()
        .flatMap(family -> family.keys.entrySet().stream())
        .sorted(Comparator.comparing(key -> key.getValue().colour().equals(Colour.BLACK)))
        .forEachOrdered(key -> figure.key(key.getKey(), key.getValue()));
    return figure;
  }

  /** A colour for each run, with its number and either its few own parameters or its name. */
  private static List<Family> byName(List<Run> runs, String shared) {
    int size =
        Math.ceilDiv(runs.size(), Math.max(Math.ceilDiv(runs.size(), Colour.SERIES_COUNT), 1));
    return sorted(runs).stream()
        .gather(Gatherers.windowFixed(Math.max(size, 1)))
        .map(group -> named(group, shared))
        .toList();
  }

  private static Family named(List<Run> group, String shared) {
    List<Parameter> own = varying(group);
    boolean telling =
        own.size() <= 3
            && group.stream().map(run -> Parameter.labels(own, setup(run))).distinct().count()
                == Math.max(group.size(), 2);
    List<Member> members = new ArrayList<>();
    Map<String, Pen> keys = new LinkedHashMap<>();
    for (Run run : group) {
      Pen pen = Pen.of(Colour.series(members.size()));
      members.add(new Member(run, pen));
      String name = telling ? Parameter.labels(own, setup(run)) : run.measurement().name();
      keys.put(run.number() + ": " + name, pen.width(2));
    }
    return new Family(shared, members, keys);
  }

  private static List<Parameter> varying(List<Run> runs) {
    return Parameter.ALL.stream().filter(each -> values(each, runs).size() > 1).toList();
  }

  private static List<Double> values(Parameter parameter, List<Run> all, List<Run> own, int pens) {
    List<Double> ofAll = values(parameter, all);
    return ofAll.size() <= pens ? ofAll : values(parameter, own);
  }

  private static List<Double> values(Parameter parameter, List<Run> runs) {
    return by(parameter, runs).stream().map(run -> parameter.of(setup(run))).distinct().toList();
  }

  /** The last parameters count most, and the order in which the runs were given not at all. */
  private static List<Run> sorted(List<Run> runs) {
    List<Run> sorted = runs;
    for (Parameter parameter : Parameter.ALL) {
      sorted = by(parameter, sorted);
    }
    return sorted;
  }

  /** Viscosities are listed from the highest down, as the paper lists them. */
  private static List<Run> by(Parameter parameter, List<Run> runs) {
    int sign = parameter == Parameter.VISCOSITY ? -1 : 1;
    return runs.stream()
        .sorted(Comparator.comparingDouble(run -> sign * parameter.of(setup(run))))
        .toList();
  }
}
