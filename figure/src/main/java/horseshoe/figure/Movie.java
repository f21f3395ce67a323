package horseshoe.figure;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;

/**
 * A file of figures that follow each other, which is whole once it is closed. The figures must be
 * of one size and have the same colours. They are written as they come, so none is kept.
 */
public interface Movie extends Closeable {

  /** Begins a GIF that is {@code dots} wide and repeats for ever. */
  static Movie gif(Path file, int dots, double framesPerSecond) throws IOException {
    return new GifMovie(file, dots, framesPerSecond);
  }

  /** Begins an MP4 that is {@code dots} wide, through the program ffmpeg. */
  static Movie mp4(Path file, int dots, double framesPerSecond) throws IOException {
    return new Mp4Movie(file, dots, framesPerSecond);
  }

  /** Whether ffmpeg is installed. */
  static boolean canMakeMp4() {
    return Mp4Movie.ffmpegStarts();
  }

  /** Adds the next frame. */
  void add(Figure frame) throws IOException;
}
