package horseshoe.plot;

import horseshoe.core.BadInputException;
import horseshoe.core.PlanetSample;
import horseshoe.core.RunRecord;
import horseshoe.figure.Axis;
import horseshoe.figure.Colour;
import horseshoe.figure.Figure;
import horseshoe.figure.Panel;
import horseshoe.figure.Pen;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Gatherers;
import java.util.stream.Stream;

/** The planets' semi-major axes, eccentricities and torques against time. */
public final class OrbitPicture {
  private static final int PANEL_HEIGHT = 105;

  /** More than a picture has columns of dots. */
  private static final int STRETCHES = 2000;

  /** The least top of the axis of e, which would otherwise magnify round-off. */
  private static final double CIRCULAR = 1e-6;

  private OrbitPicture() {}

  /**
   * The picture of the planets with these numbers.
   *
   * @throws BadInputException if none has two samples yet
   */
  public static Figure of(RunRecord run, List<Integer> planets, DisplayUnits units, String title) {
    if (planets.stream().allMatch(planet -> run.planets().get(planet).size() < 2)) {
      throw new BadInputException(run.name() + " has logged no orbit of a planet");
    }
    Axis time = units.time().axis("t");
    Panel axis = new Panel(time, units.length().axis("a")).title(title);
    boolean circular =
        planets.stream()
            .flatMap(n -> run.planets().get(n).stream())
            .allMatch(s -> s.e() < CIRCULAR);
    Panel eccentricity =
        new Panel(time, Axis.linear("e").range(0, circular ? CIRCULAR : Double.NaN));
    Panel torque = new Panel(time, Axis.linear("Γ / Γ_{0}"));
    torque.horizontal("", 0, Pen.of(Colour.LIGHT_GREY).width(1));
    for (int planet : planets) {
      var curve =
          new Curve(
              run.planets().size() > 1 ? "planet " + planet : "",
              run.planets().get(planet),
              units.time(),
              Pen.of(Colour.series(planet)).width(1.2));
      curve.addTo(axis, sample -> units.length().factor() * sample.a());
      curve.addTo(eccentricity, PlanetSample::e);
      curve.addTo(torque, PlanetSample::torque);
    }
    return new Figure(1, List.of(axis, eccentricity, torque))
        .width(FieldPictures.WIDTH)
        .panelHeight(PANEL_HEIGHT)
        .unlettered()
        .sharingX();
  }

  private record Curve(String name, List<PlanetSample> samples, DisplayUnit time, Pen pen) {

    /** Of a long series, only the lowest and highest sample of each stretch: it looks the same. */
    void addTo(Panel panel, ToDoubleFunction<PlanetSample> value) {
      Comparator<PlanetSample> byValue = Comparator.comparingDouble(value);
      List<PlanetSample> kept =
          samples.stream()
              .gather(Gatherers.windowFixed(1 + samples.size() / STRETCHES))
              .flatMap(
                  part ->
                      Stream.of(Collections.min(part, byValue), Collections.max(part, byValue))
                          .distinct()
                          .sorted(Comparator.comparingDouble(PlanetSample::orbits)))
              .toList();
      double[] orbits = kept.stream().mapToDouble(PlanetSample::orbits).toArray();
      panel.line(name, time.of(orbits), kept.stream().mapToDouble(value).toArray(), pen);
    }
  }
}
