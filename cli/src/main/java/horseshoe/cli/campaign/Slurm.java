package horseshoe.cli.campaign;

import static java.nio.charset.StandardCharsets.UTF_8;

import horseshoe.core.RunFailedException;
import horseshoe.io.file.FileErrors;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Slurm's commands. */
@FunctionalInterface
interface Slurm {
  /**
   * What a command prints.
   *
   * @throws RunFailedException with what it printed, if it fails or cannot be run
   */
  String ask(List<String> command);

  /** The commands of this machine, run in a campaign's folder. */
  static Slurm in(Path folder) {
    return command -> {
      var builder =
          new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
      builder.environment().keySet().removeIf(name -> wouldMislead(name, command));
      try {
        Process process = builder.start();
        process.getOutputStream().close();
        String answer = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
        if (process.onExit().join().exitValue() != 0) {
          throw new RunFailedException(command.getFirst() + " failed: " + answer);
        }
        return answer;
      } catch (IOException failure) {
        throw new RunFailedException(
            "cannot run Slurm's %s here (%s)"
                .formatted(command.getFirst(), FileErrors.reason(failure)),
            failure);
      }
    };
  }

  /**
   * Whether a variable of the user's profile would hide tasks, make us wait for them, or clash with
   * an option of another name. The others stay, as defaults for what the command leaves open.
   */
  static boolean wouldMislead(String variable, List<String> command) {
    if (command.getFirst().equals("squeue")) {
      return variable.startsWith("SQUEUE_") || variable.equals("SLURM_CLUSTERS");
    }
    boolean asksForGpus = command.stream().anyMatch(option -> option.startsWith("--gres=gpu"));
    return variable.matches("SBATCH_(WAIT|NO_REQUEUE|CPUS_PER_GPU)")
        || (asksForGpus && variable.startsWith("SBATCH_GPUS"));
  }
}
