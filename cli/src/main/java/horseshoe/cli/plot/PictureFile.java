package horseshoe.cli.plot;

import horseshoe.core.BadInputException;
import horseshoe.figure.Figure;
import horseshoe.figure.Movie;
import horseshoe.io.file.AtomicFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The file that {@code plot} writes. Its ending says what it is. */
final class PictureFile {
  private static final int PICTURE_WIDTH = 1600;
  private static final int MP4_WIDTH = 1280;
  private static final int GIF_WIDTH = 800;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      required = true,
      description = "A picture (.png, .svg) or a movie (.gif, or .mp4 with ffmpeg).")
  private Path file;

  @Option(
      names = "--width",
      paramLabel = "PIXELS",
      description = "Default: 1600 for a picture, 1280 for an MP4 and 800 for a GIF.")
  private @Nullable Integer width;

  @Option(
      names = "--fps",
      paramLabel = "N",
      description = "A movie's frames a second. Default: ${DEFAULT-VALUE}.")
  private double framesPerSecond = 10;

  /** Refuses what would otherwise fail only after all the drawing. */
  void check() {
    if (!List.of("png", "svg", "gif", "mp4").contains(ending())) {
      throw new BadInputException(file + ": the name must end in .png, .svg, .gif or .mp4");
    }
    if (Files.isDirectory(file)) {
      throw new BadInputException(file + " is a folder");
    }
    if (ending().equals("mp4") && !Movie.canMakeMp4()) {
      throw new BadInputException(
          "an MP4 needs ffmpeg, which is not on the PATH. Install it, or ask for a .gif.");
    }
    if (dots() < 200 || dots() > 8000) {
      throw new BadInputException("--width must be from 200 to 8000, but is " + width);
    }
    if (!(framesPerSecond >= 0.1 && framesPerSecond <= 50)) {
      throw new BadInputException("--fps must be from 0.1 to 50, but is " + framesPerSecond);
    }
  }

  boolean isMovie() {
    return List.of("gif", "mp4").contains(ending());
  }

  int dots() {
    return width != null
        ? width
        : switch (ending()) {
          case "gif" -> GIF_WIDTH;
          case "mp4" -> MP4_WIDTH;
          default -> PICTURE_WIDTH;
        };
  }

  /** Writes one figure, and gives the file. */
  Path write(Figure figure) {
    return isMovie()
        ? writeMovie(List.of(figure), Function.identity())
        : writePicture(figure, file);
  }

  /** Writes one of several pictures, as NAME-00012.png, and gives that file. */
  Path writeNumbered(Figure figure, int number) {
    String suffix = String.format(Locale.ROOT, "-%05d$0", number);
    return writePicture(figure, file.resolveSibling(name().replaceFirst("\\.[^.]*$", suffix)));
  }

  /** Draws and writes the frames one at a time, and gives the file. */
  <T> Path writeMovie(List<T> frames, Function<T, Figure> drawing) {
    AtomicFiles.write(
        file,
        draft -> {
          try (Movie movie =
              ending().equals("gif")
                  ? Movie.gif(draft, dots(), framesPerSecond)
                  : Movie.mp4(draft, dots(), framesPerSecond)) {
            for (T frame : frames) {
              movie.add(drawing.apply(frame));
            }
          }
        });
    return file;
  }

  private Path writePicture(Figure figure, Path target) {
    if (ending().equals("svg")) {
      AtomicFiles.write(target, figure.svg());
    } else {
      AtomicFiles.write(target, figure.png(dots()));
    }
    return target;
  }

  private String name() {
    return String.valueOf(file.getFileName());
  }

  private String ending() {
    int dot = name().lastIndexOf('.');
    return dot < 0 ? "" : name().substring(dot + 1).toLowerCase(Locale.ROOT);
  }
}
