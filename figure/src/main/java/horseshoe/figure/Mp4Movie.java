package horseshoe.figure;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** Pipes frames to ffmpeg. */
final class Mp4Movie implements Movie {
  private static final String INPUT = "ffmpeg -v error -f image2pipe -c:v png -framerate ";

  /** Players want even sides and 4:2:0 colour, and some of them a usual frame rate. */
  private static final String OUTPUT =
      "-vf pad=ceil(iw/2)*2:ceil(ih/2)*2:color=white -pix_fmt yuv420p -r 30 -movflags +faststart"
          + " -f mp4 -y";

  private final int dots;
  private final Process ffmpeg;
  private final OutputStream pipe;
  private final FutureTask<byte[]> complaints;

  Mp4Movie(Path file, int dots, double framesPerSecond) throws IOException {
    this.dots = dots;
    List<String> command =
        new ArrayList<>(List.of((INPUT + framesPerSecond + " -i - " + OUTPUT).split(" ")));
    command.add("file:" + file.toAbsolutePath());
    ffmpeg = new ProcessBuilder(command).redirectErrorStream(true).start();
    pipe = ffmpeg.getOutputStream();
    complaints = new FutureTask<>(ffmpeg.getInputStream()::readAllBytes);
    Thread.startVirtualThread(complaints);
  }

  static boolean ffmpegStarts() {
    try {
      var version = new ProcessBuilder("ffmpeg", "-version");
      version.redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
      return true;
    } catch (IOException _) {
      return false;
    }
  }

  @Override
  public void add(Figure frame) throws IOException {
    try {
      pipe.write(frame.png(dots));
    } catch (IOException brokenPipe) {
      close();
      throw brokenPipe;
    }
  }

  @Override
  public void close() throws IOException {
    try {
      pipe.close();
    } catch (IOException _) {
      // ffmpeg has ended early, and its own words below say why.
    }
    try {
      if (ffmpeg.waitFor() != 0) {
        throw new IOException("ffmpeg failed: " + new String(complaints.get(), UTF_8).strip());
      }
    } catch (InterruptedException | ExecutionException failure) {
      ffmpeg.destroy();
      throw new IOException("ffmpeg did not finish", failure);
    }
  }
}
