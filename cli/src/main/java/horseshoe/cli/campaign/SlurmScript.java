package horseshoe.cli.campaign;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import horseshoe.cli.Main;
import horseshoe.cli.run.MemoryCheck;
import horseshoe.cli.run.RunOptions;
import horseshoe.hydro2d.BackendChoice;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Gatherers;

/**
 * The job script of an array with one task for each run. Whatever comes from the user is quoted, or
 * is left out.
 *
 * @param jobs the most tasks that may run at once
 */
record SlurmScript(
    Path campaign,
    List<CampaignRun> runs,
    SlurmOptions slurm,
    RunOptions options,
    OptionalInt jobs) {

  /** Clusters give a job this much unasked, and some refuse any request for memory. */
  private static final long UNASKED_MEGABYTES = 1000;

  /**
   * What a GPU's driver takes of the host's memory. This is a guess: no real card has been tried.
   */
  private static final long DRIVER_MEGABYTES = 1000;

  /** How the launcher finds its way. A cluster may pass no variables on to jobs. */
  private static final List<String> VARIABLES =
      List.of("JAVA_HOME", "TORNADOVM_HOME", "HORSESHOE_JAVA_OPTIONS");

  /** The same runs, in arrays of at most this size. */
  List<SlurmScript> split(int size) {
    return runs.stream()
        .gather(Gatherers.windowFixed(size))
        .map(part -> new SlurmScript(campaign, part, slurm, options, jobs))
        .toList();
  }

  String text() {
    BackendChoice choice = options.backend();
    List<String> runOptions = new ArrayList<>();
    // With auto, a task that finds no GPU would quietly spend its time on a CPU.
    runOptions.add("--backend=" + (slurm.wantsGpu() ? slurm.taskChoice(choice) : choice).backend());
    if (choice.device() != null) {
      runOptions.add("--device=" + choice.device());
    }
    runOptions.add(
        "--checkpoint-every=" + Math.max(1, options.checkpointInterval().toSeconds()) + "s");

    return """
    #!/usr/bin/env bash
    %s
    # Written by horseshoe campaign --slurm. Each task takes one run as far as its time allows.

    %scampaign=%s
    horseshoe=(%s)
    options=(%s)
    threads=%s
    runs=(
    %s
    )

    %s\
    """
        .formatted(
            directives().stream().map(option -> "#SBATCH " + option).collect(joining("\n")),
            variables(),
            quoted(campaign.toAbsolutePath().toString()),
            words(thisProgram()),
            words(runOptions),
            choice.threads() > 0 ? choice.threads() : "''",
            runs.stream().map(run -> "  " + quoted(run.name())).collect(joining("\n")),
            taskBody());
  }

  private static String variables() {
    return VARIABLES.stream()
        .filter(name -> System.getenv(name) != null)
        .map(
            name ->
                "[[ -n $%s ]] || export %s=%s\n".formatted(name, name, quoted(System.getenv(name))))
        .collect(joining());
  }

  /** The options of sbatch. */
  List<String> directives() {
    Path folder = campaign.toAbsolutePath().normalize();
    String name = String.valueOf(folder.getFileName()).replaceAll("[^A-Za-z0-9_.-]+", "_");
    // Slurm takes % and \ anywhere in the path of its own log for a pattern, and fails the job.
    String log = folder.toString().matches("(?s).*[%\\\\].*") ? "/dev/null" : "slurm/slurm.log";
    List<String> directives =
        new ArrayList<>(
            List.of(
                "--job-name=horseshoe-" + name,
                "--array=0-" + (runs.size() - 1) + (jobs.isPresent() ? "%" + jobs.getAsInt() : ""),
                "--requeue",
                "--output=" + log,
                "--open-mode=append",
                "--ntasks=1"));
    long megabytes = megabytes() + (slurm.wantsGpu() ? DRIVER_MEGABYTES : 0);
    if (megabytes() > UNASKED_MEGABYTES && !slurm.asksForMemory()) {
      directives.add("--mem=" + megabytes + "M");
    }
    directives.addAll(slurm.directives(options.backend().threads()));
    return directives;
  }

  /** What the largest run needs on its node. */
  private long megabytes() {
    BackendChoice task = slurm.taskChoice(options.backend());
    // Where nodes come whole, auto finds their GPU though none was asked for.
    boolean mayFindGpu =
        options.backend().backend().equals("auto") && System.getenv("TORNADOVM_HOME") != null;
    return Math.max(
        megabytes(task), mayFindGpu ? megabytes(new BackendChoice("tornado", null, 0)) : 0);
  }

  private long megabytes(BackendChoice task) {
    long bytes =
        runs.stream()
            .mapToLong(run -> MemoryCheck.allocationBytes(run.plan().file().setup(), task))
            .max()
            .orElseThrow();
    return bytes / 1_000_000;
  }

  /** The launcher, which finds Java anew on each node, or else the command of this JVM. */
  private static List<String> thisProgram() {
    String launcher = System.getProperty("horseshoe.launcher");
    if (launcher != null) {
      return List.of(launcher);
    }
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.add("-cp");
    command.add(
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> Path.of(entry).toAbsolutePath().toString())
            .collect(joining(File.pathSeparator)));
    command.add(Main.class.getName());
    return command;
  }

  private static String taskBody() {
    try (InputStream in = SlurmScript.class.getResourceAsStream("slurm-task.sh")) {
      return new String(requireNonNull(in).readAllBytes(), UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static String words(List<String> texts) {
    return texts.stream().map(SlurmScript::quoted).collect(joining(" "));
  }

  /** Nothing is special between single quotes but the quote itself. */
  private static String quoted(String text) {
    return "'" + text.replace("'", "'\\''") + "'";
  }
}
