package horseshoe.hydro2d.tornado;

import horseshoe.core.Grid;
import horseshoe.core.Setup;
import horseshoe.hydro2d.layout.Azimuths;
import horseshoe.hydro2d.layout.Rings;
import horseshoe.hydro2d.layout.Step;
import horseshoe.hydro2d.layout.Survey;
import horseshoe.hydro2d.reference.Conserved;
import horseshoe.hydro2d.reference.State;
import horseshoe.hydro2d.tornado.kernels.CellKernels;
import horseshoe.hydro2d.tornado.kernels.Reductions;
import uk.ac.manchester.tornado.api.KernelContext;

/**
 * The arrays of a run and the task graphs that work on them. Only the three small arrays that are
 * not private, and each graph's report, ever cross to or from the device again; the others are just
 * TornadoVM's handles.
 */
final class Graphs {
  /** The rings that cross at once: enough for the vortensity at the planet. */
  static final int BAND_RINGS = 4;

  final double[] step;
  final double[] band;
  final int[] window = new int[2];

  private final KernelContext thread = new KernelContext();
  private final int groupSize;
  private final int planets;
  private final int nr;
  private final int n;
  private final double[] state;
  private final double[] rings;
  private final double[] azimuths;
  private final double[] meanVphi;
  private final double[] perRing;

  Graphs(Setup setup, int groupSize) {
    Grid grid = setup.grid();
    this.groupSize = groupSize;
    planets = setup.planets().size();
    nr = grid.nr();
    n = grid.nphi();
    step = new double[Step.length(planets)];
    band = new double[CellKernels.bandIndex(n, 0, BAND_RINGS, 0)];
    state = new double[State.length(nr, n)];
    rings = Rings.of(setup);
    azimuths = Azimuths.of(grid);
    meanVphi = new double[nr];
    perRing = new double[Survey.length(planets) * nr];
  }

  private Object[] shared() {
    return new Object[] {state, rings, azimuths, meanVphi, perRing};
  }

  /** Surveys the state. It uses all the shared arrays, so it is the graph that owns them. */
  Graph survey() {
    return endWithSurvey(
        new Graph("survey", groupSize, Survey.length(planets)).owns(shared()).takes(step));
  }

  /** One step, and the survey of the state that it leaves. */
  Graph advance() {
    double[] kicked = new double[state.length];
    double[] conserved = new double[Conserved.length(nr, n)];
    double[] swept = new double[conserved.length];
    return endWithSurvey(
        new Graph("advance", groupSize, Survey.length(planets))
            .shares(shared())
            .owns(kicked, conserved, swept)
            .takes(step)
            .launch(
                "sources",
                n,
                nr,
                (tasks, name, report) ->
                    tasks.task(
                        name,
                        CellKernels::sources,
                        thread,
                        report,
                        state,
                        kicked,
                        rings,
                        azimuths,
                        step,
                        planets,
                        nr,
                        n))
            .reduce(
                "ringMeans",
                nr,
                (tasks, name, report) ->
                    tasks.task(name, Reductions::ringMeans, thread, report, kicked, meanVphi, n))
            .launch(
                "radialTransport",
                n,
                nr,
                (tasks, name, report) ->
                    tasks.task(
                        name,
                        CellKernels::radialTransport,
                        thread,
                        report,
                        kicked,
                        conserved,
                        rings,
                        step,
                        nr,
                        n))
            .launch(
                "azimuthalTransport",
                n,
                nr,
                (tasks, name, report) ->
                    tasks.task(
                        name,
                        CellKernels::azimuthalTransport,
                        thread,
                        report,
                        kicked,
                        conserved,
                        swept,
                        rings,
                        step,
                        meanVphi,
                        n))
            .launch(
                "orbitalAdvection",
                n,
                nr,
                (tasks, name, report) ->
                    tasks.task(
                        name,
                        CellKernels::orbitalAdvection,
                        thread,
                        report,
                        swept,
                        conserved,
                        rings,
                        step,
                        meanVphi,
                        n))
            .launch(
                "recovery",
                n,
                nr,
                (tasks, name, report) ->
                    tasks.task(
                        name,
                        CellKernels::recovery,
                        thread,
                        report,
                        conserved,
                        state,
                        rings,
                        step,
                        nr,
                        n)));
  }

  private Graph endWithSurvey(Graph graph) {
    return graph
        .reduce(
            "ringSurvey",
            nr,
            (tasks, name, report) ->
                tasks.task(
                    name,
                    Reductions::ringSurvey,
                    thread,
                    report,
                    state,
                    rings,
                    azimuths,
                    step,
                    meanVphi,
                    perRing,
                    planets,
                    nr,
                    n))
        .reduce(
            "discSurvey",
            Survey.length(planets),
            (tasks, name, report) ->
                tasks.task(
                    name, Reductions::discSurvey, thread, report, perRing, meanVphi, rings, nr));
  }

  /** Sums the disc's mass and angular momentum. */
  Graph totals() {
    return new Graph("totals", groupSize, Reductions.TOTALS)
        .shares(shared())
        .reduce(
            "ringTotals",
            nr,
            (tasks, name, report) ->
                tasks.task(
                    name, Reductions::ringTotals, thread, report, state, rings, perRing, nr, n))
        .reduce(
            "discTotals",
            Reductions.TOTALS,
            (tasks, name, report) ->
                tasks.task(name, Reductions::discTotals, thread, report, perRing, nr));
  }

  /** Brings the rings of the window into the band. */
  Graph read() {
    return new Graph("read", groupSize, 0)
        .shares(shared())
        .takes(window)
        .launch(
            "cut",
            n,
            BAND_RINGS,
            (tasks, name, report) ->
                tasks.task(name, CellKernels::cut, thread, report, state, band, window, n))
        .gives(band);
  }

  /** Puts the band into the rings of the window. */
  Graph load() {
    return new Graph("load", groupSize, 0)
        .shares(shared())
        .takes(window, band)
        .launch(
            "paste",
            n,
            BAND_RINGS,
            (tasks, name, report) ->
                tasks.task(
                    name, CellKernels::paste, thread, report, band, state, rings, window, nr, n));
  }
}
