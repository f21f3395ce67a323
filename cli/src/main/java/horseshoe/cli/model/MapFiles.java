package horseshoe.cli.model;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import horseshoe.core.BadInputException;
import horseshoe.figure.Figure;
import horseshoe.io.file.AtomicFiles;
import horseshoe.io.table.CsvWriter;
import horseshoe.tracks.PhysicalDisc;
import horseshoe.tracks.ReductionMap;
import horseshoe.validation.figure1d.ReductionFigure;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The table and the two pictures that {@code map} writes. */
final class MapFiles {
  private static final Pattern FILE_NAME = Pattern.compile("(?is)(.+)\\.(?:csv|png|svg)");
  private static final List<String> HEADER =
      List.of(
          "alpha",
          "beta",
          "mass_earth",
          "r_au",
          "f_red",
          "h",
          "thermal_mass_earth",
          "feedback_mass_earth",
          "memory_onset_mass_earth",
          "status");

  private final Path csv;
  private final Path png;
  private final Path svg;

  /** The files in a folder, or those that share their name with one file. */
  MapFiles(Path output) {
    Matcher named = FILE_NAME.matcher(output.toString());
    String stem = named.matches() ? named.group(1) : output.resolve("map").toString();
    csv = Path.of(stem + ".csv");
    png = Path.of(stem + ".png");
    svg = Path.of(stem + ".svg");
  }

  /** Refuses to replace anything but an earlier map, which its table's header marks. */
  void requireRoom() {
    Path folder = csv.getParent();
    if (folder != null && Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new BadInputException(folder + " is a file, not a folder");
    }
    for (Path file : List.of(csv, png, svg)) {
      if (Files.exists(file) && !holdsEarlierMap()) {
        throw new BadInputException(
            file + " exists and is not part of an earlier map. Choose another place with -o.");
      }
    }
  }

  /** Writes the maps, whose panels fill rows of {@code columns}, and gives the files. */
  List<Path> write(List<ReductionMap> maps, int columns) {
    Figure figure = ReductionFigure.of(maps, columns);
    byte[] picture = figure.png();
    CsvWriter table = new CsvWriter(HEADER);
    maps.forEach(map -> addRows(table, map));
    table.write(csv);
    AtomicFiles.write(png, picture);
    AtomicFiles.write(svg, figure.svg());
    return List.of(csv, png, svg);
  }

  private boolean holdsEarlierMap() {
    String header = String.join(",", HEADER);
    try (InputStream in = Files.newInputStream(csv)) {
      return new String(in.readNBytes(header.length()), ISO_8859_1).equals(header);
    } catch (IOException _) {
      return false;
    }
  }

  private static void addRows(CsvWriter table, ReductionMap map) {
    PhysicalDisc disc = map.reduction().disc();
    for (int i = 0; i < map.radii().length; i++) {
      double radius = map.radii()[i];
      for (int j = 0; j < map.masses().length; j++) {
        double factor = map.factors()[i][j];
        String status = map.isMasked(i, j) ? "masked" : Double.isNaN(factor) ? "runaway" : "ok";
        table.row(
            disc.alpha(),
            disc.densitySlope(),
            map.masses()[j],
            radius,
            status.equals("ok") ? factor : null,
            disc.aspectRatio(radius),
            disc.thermalMass(radius),
            disc.feedbackMass(radius),
            map.reduction().memoryOnsetMass(radius),
            status);
      }
    }
  }
}
