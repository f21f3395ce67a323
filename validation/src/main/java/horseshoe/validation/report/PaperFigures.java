package horseshoe.validation.report;

import static horseshoe.validation.report.Family.setup;
import static horseshoe.validation.report.Parameter.ASPECT_RATIO;
import static horseshoe.validation.report.Parameter.FLARING;
import static horseshoe.validation.report.Parameter.MASS;
import static horseshoe.validation.report.Parameter.SLOPE;
import static horseshoe.validation.report.Parameter.TOOMRE_Q;
import static horseshoe.validation.report.Parameter.VISCOSITY;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import horseshoe.figure.Figure;
import horseshoe.figure.Panel;
import horseshoe.tracks.TrackModel;
import horseshoe.validation.compare.Assessment;
import horseshoe.validation.compare.Assessment.Run;
import horseshoe.validation.memory.Caveat.Cause;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A campaign in the figures of Weder, Baruteau &amp; Mordasini (2025). Runs find their figure by
 * their parameters. Those without flaring stand for the paper's set C, and those with its thicker
 * disc and heavier planet for set D. Of the rest, the largest group that differs in α and β alone
 * stands for set A, and its kin of other masses for set B.
 */
final class PaperFigures {
  private static final List<Parameter> OF_A_SET = List.of(TOOMRE_Q, ASPECT_RATIO, FLARING, MASS);

  /** Below this the paper has only the runs that look for its grid's own viscosity. */
  private static final double LOWEST_ALPHA = 1e-5;

  private static final String TRACKS =
      " The rate, the radius and the ratio of the inverse vortensities, under one moving average. A"
          + " runaway may leave the axes.";

  private final List<Run> all;
  private final List<Exhibit> exhibits = new ArrayList<>();
  private final List<String> missing = new ArrayList<>();

  PaperFigures(Assessment assessment) {
    List<Run> compared = having(assessment.fairest(), PaperFigures::hasThePapersPhysics);
    List<Run> viscous = having(compared, run -> VISCOSITY.of(setup(run)) >= LOWEST_ALPHA);
    all = viscous.isEmpty() ? compared : viscous;
    Predicate<Run> flat = run -> FLARING.of(setup(run)) == 0;
    Predicate<Run> thick =
        run -> ASPECT_RATIO.of(setup(run)) == 0.07 && MASS.of(setup(run)) == 2.7e-5;
    List<Run> setA = largestSet(having(all, flat.or(thick).negate()));
    sideBySide("2", setA, TrackModel.MEMORY, List.of(TrackModel.NONE));
    discMasses(setA);
    sideBySide("6", largestSet(having(all, flat)), TrackModel.MEMORY, List.of(TrackModel.NONE));
    sideBySide("7", setA, TrackModel.MIXING, List.of());
    sideBySide("8", setA, TrackModel.STEADY, List.of());
    overlaid(
        "A.1",
        largestSet(having(all, thick)),
        List.of(TrackModel.MEMORY, TrackModel.MIXING, TrackModel.STEADY));
    overlaid(
        "B.1",
        having(setA, run -> VISCOSITY.of(setup(run)) != 1e-3 || SLOPE.of(setup(run)) >= 1.5),
        List.of(TrackModel.MEMORY, TrackModel.MIXING));
    set(setA).map(PaperFigures::kinematic).ifPresent(exhibits::add);
  }

  List<Exhibit> exhibits() {
    return exhibits;
  }

  /** Names the figures for which there are no runs; empty if there are runs for all. */
  String lack() {
    return missing.isEmpty()
        ? ""
        : "There are no runs here for the paper's %s %s."
            .formatted(missing.size() > 1 ? "Figures" : "Figure", Words.list(missing));
  }

  private void sideBySide(String number, List<Run> runs, TrackModel model, List<TrackModel> faint) {
    String behind = faint.isEmpty() ? "." : ", over faint tracks with no dynamical torque.";
    add(
        number,
        set(runs),
        "2D on the left, and the model `" + model.label() + "` on the right" + behind + TRACKS,
        family -> new TrackGrid(family).sideBySide(model, faint));
  }

  private static Exhibit kinematic(Family setA) {
    return new Exhibit(
        "kinematic_tracks",
        "The same layout for the kinematic model: " + setA.shared(),
        "2D on the left, and on the right the model `kinematic`, which is not the paper's."
            + TRACKS,
        new TrackGrid(setA).sideBySide(TrackModel.KINEMATIC, List.of()));
  }

  private void overlaid(String number, List<Run> runs, List<TrackModel> models) {
    add(
        number,
        set(runs),
        "Each model over the faint 2D runs." + TRACKS,
        family -> new TrackGrid(family).overlaid(models));
  }

  /** Figure 4: the ratio at the two lowest viscosities, and the memory at the lowest. */
  private void discMasses(List<Run> setA) {
    List<Parameter> shared = List.of(ASPECT_RATIO, FLARING, MASS);
    List<Run> slowed =
        having(
            all,
            run ->
                !setA.isEmpty()
                    && SLOPE.of(setup(run)) < 1.5
                    && shared.stream().allMatch(p -> p.isAsIn(setup(run), setup(setA.getFirst()))));
    List<Family> byViscosity =
        slowed.stream()
            .map(run -> VISCOSITY.of(setup(run)))
            .distinct()
            .sorted()
            .limit(2)
            .map(alpha -> having(slowed, run -> VISCOSITY.of(setup(run)) == alpha))
            .flatMap(
                runs ->
                    Family.styled(
                        runs, VISCOSITY.label(setup(runs.getFirst())), TOOMRE_Q, SLOPE, slowed)
                        .stream())
            .toList();
    add(
        "4",
        byViscosity.stream().findFirst(),
        "The ratio of the inverse vortensities in 2D, and the memory time, for discs of each mass.",
        lowest -> {
          List<Panel> panels = new ArrayList<>();
          byViscosity
              .reversed()
              .forEach(each -> panels.add(HistoryPanels.ratio(each).title(each.shared())));
          HistoryPanels.memory(lowest).ifPresent(panel -> panels.add(panel.title(lowest.shared())));
          return Family.keyed(byViscosity, new Figure(3, panels).panelHeight(230));
        });
  }

  private void add(
      String number, Optional<Family> runs, String caption, Function<Family, Figure> draw) {
    runs.ifPresentOrElse(
        family ->
            exhibits.add(
                new Exhibit(
                    "paper_figure_" + number.replace(".", "").toLowerCase(Locale.ROOT),
                    "As the paper's Figure " + number + ": " + family.shared(),
                    caption,
                    draw.apply(family))),
        () -> missing.add(number));
  }

  private Optional<Family> set(List<Run> runs) {
    return runs.stream()
        .findFirst()
        .flatMap(
            first ->
                Family.styled(
                    runs, Parameter.labels(OF_A_SET, setup(first)), VISCOSITY, SLOPE, all));
  }

  private static boolean hasThePapersPhysics(Run run) {
    return !run.models().isEmpty()
        && Stream.of(Cause.WIND, Cause.GROWING_PLANET, Cause.OWN_DISC)
            .noneMatch(run.measurement()::has);
  }

  /** Of two sets with as many runs, the heavier disc is taken. */
  private static List<Run> largestSet(List<Run> runs) {
    return runs.stream()
        .collect(
            groupingBy(run -> Parameter.labels(OF_A_SET, setup(run)), LinkedHashMap::new, toList()))
        .values()
        .stream()
        .max(
            Comparator.<List<Run>>comparingInt(List::size)
                .thenComparingDouble(set -> -TOOMRE_Q.of(setup(set.getFirst()))))
        .orElse(List.of());
  }

  private static List<Run> having(List<Run> runs, Predicate<Run> property) {
    return runs.stream().filter(property).toList();
  }
}
