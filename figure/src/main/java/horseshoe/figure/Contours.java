package horseshoe.figure;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;

/** Marching squares, with the pieces joined into whole lines so that dashes run evenly. */
final class Contours {
  /** The link of the lattice from point (i, j) to its neighbour along x or along y. */
  private record Link(int i, int j, boolean alongX) {}

  private final Surface surface;
  private final double level;
  private final Map<Link, List<Link>> neighbours = new LinkedHashMap<>();
  private final Set<Link> visited = new HashSet<>();
  private final DoubleStream.Builder xs = DoubleStream.builder();
  private final DoubleStream.Builder ys = DoubleStream.builder();

  private Contours(Surface surface, double level) {
    this.surface = surface;
    this.level = level;
  }

  /** The x and the y of every line on which the surface is at a level, with NaN between lines. */
  static double[][] trace(Surface surface, double level) {
    Contours contours = new Contours(surface, level);
    for (int i = 0; i + 1 < surface.x.length; i++) {
      for (int j = 0; j + 1 < surface.y.length; j++) {
        contours.cross(i, j);
      }
    }
    // Open lines first, each from one of its ends. What is left are loops.
    contours.neighbours.forEach(
        (link, others) -> {
          if (others.size() == 1) {
            contours.follow(link);
          }
        });
    contours.neighbours.keySet().forEach(contours::follow);
    return new double[][] {contours.xs.build().toArray(), contours.ys.build().toArray()};
  }

  private void cross(int i, int j) {
    double[][] v = surface.values;
    double[] corners = {v[i][j], v[i + 1][j], v[i + 1][j + 1], v[i][j + 1]};
    double mean = (corners[0] + corners[1] + corners[2] + corners[3]) / 4;
    if (!Double.isFinite(mean)) {
      return;
    }
    List<Link> cut = new ArrayList<>();
    for (int side = 0; side < 4; side++) {
      if ((corners[side] > level) != (corners[(side + 1) % 4] > level)) {
        cut.add(new Link(side == 1 ? i + 1 : i, side == 2 ? j + 1 : j, side % 2 == 0));
      }
    }
    // At a saddle, the lines cut off the two corners that differ from the middle.
    int turn = cut.size() == 4 && (mean > level) != (corners[0] > level) ? 1 : 0;
    for (int n = turn; n < cut.size(); n += 2) {
      Link from = cut.get(n);
      Link to = cut.get((n + 1) % cut.size());
      neighbours.computeIfAbsent(from, _ -> new ArrayList<>()).add(to);
      neighbours.computeIfAbsent(to, _ -> new ArrayList<>()).add(from);
    }
  }

  private void follow(Link start) {
    if (visited.contains(start)) {
      return;
    }
    Link at = start;
    while (visited.add(at)) {
      emit(at);
      at = joined(at).stream().filter(next -> !visited.contains(next)).findFirst().orElse(at);
    }
    if (joined(start).size() == 2) {
      emit(start);
    }
    xs.add(Double.NaN);
    ys.add(Double.NaN);
  }

  private List<Link> joined(Link link) {
    return neighbours.getOrDefault(link, List.of());
  }

  private void emit(Link link) {
    int i = link.alongX() ? link.i() + 1 : link.i();
    int j = link.alongX() ? link.j() : link.j() + 1;
    double from = surface.values[link.i()][link.j()];
    double weight = (level - from) / (surface.values[i][j] - from);
    xs.add(surface.x[link.i()] + weight * (surface.x[i] - surface.x[link.i()]));
    ys.add(surface.y[link.j()] + weight * (surface.y[j] - surface.y[link.j()]));
  }
}
