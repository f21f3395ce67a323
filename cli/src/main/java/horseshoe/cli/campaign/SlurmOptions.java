package horseshoe.cli.campaign;

import horseshoe.cli.console.WallTime;
import horseshoe.core.BadInputException;
import horseshoe.hydro2d.BackendChoice;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** What each task of a job array asks Slurm for. */
final class SlurmOptions {
  // Slurm looks at the clock only twice a minute, and errs towards warning early.
  private static final int LONGEST_WARNING_SECONDS = 300;
  private static final int USUAL_WARNING_SECONDS = 120;

  @SuppressWarnings("UnusedVariable") // Picocli makes this group only when --slurm is given.
  @Option(
      names = "--slurm",
      required = true,
      description = "Submit a job array, whose tasks save and requeue themselves in time.")
  private boolean slurm;

  @Option(
      names = "--partition",
      paramLabel = "NAME",
      converter = Word.class,
      description = "The partition.")
  private @Nullable String partition;

  @Option(
      names = "--account",
      paramLabel = "NAME",
      converter = Word.class,
      description = "The account to charge.")
  private @Nullable String account;

  @Option(
      names = "--time",
      paramLabel = "LIMIT",
      converter = Limit.class,
      description = "A task's time limit, such as 12h or 1-00:00:00 (default: the partition's).")
  private @Nullable Duration time;

  @Option(
      names = {"--cores", "--cpus-per-task"},
      paramLabel = "N",
      description = "Cores for each run (default: --threads, or 1).")
  private @Nullable Integer cores;

  @Option(names = "--gpus", paramLabel = "N", description = "GPUs for each run, which uses one.")
  private int gpus;

  @Option(
      names = "--sbatch",
      paramLabel = "OPTION",
      converter = Word.class,
      description = "Any other option of sbatch, as in --sbatch=--qos=long. Repeatable.")
  private List<String> others = new ArrayList<>();

  /** The back end and threads of a task, which owe nothing to the machine that submits it. */
  BackendChoice taskChoice(BackendChoice typed) {
    String backend =
        !typed.backend().equals("auto")
            ? typed.backend()
            : wantsGpu() || typed.device() != null ? "tornado" : "simd";
    return new BackendChoice(
        backend, typed.device(), typed.threads() > 0 ? typed.threads() : cores(0));
  }

  boolean wantsGpu() {
    return gpus > 0
        || others.stream()
            .anyMatch(
                option -> option.matches("--gpus.*|-G.*|(--gres=(.*,)?)?gpu:.*|--gres=(.*,)?gpu"));
  }

  /** The cores of a task that runs on so many threads, or on 0 for as many as there are cores. */
  int cores(int threads) {
    return other("--cpus-per-task", "-c")
        .filter(value -> value.matches("\\d{1,6}"))
        .map(Integer::valueOf)
        .orElse(cores == null ? Math.max(1, threads) : cores);
  }

  /** Whether the user has asked for memory. Slurm's three ways to do so exclude each other. */
  boolean asksForMemory() {
    return others.stream().anyMatch(option -> option.matches("--mem(-per-[cg]pu)?(=.*)?"));
  }

  /** The cluster, if one other than this machine's is named. */
  Optional<String> cluster() {
    return other("--clusters", "-M")
        .or(() -> other("--cluster", "-M"))
        .filter(name -> !name.contains(","));
  }

  /** The last value of one of sbatch's options, in any of its spellings. */
  private Optional<String> other(String name, String letter) {
    return Pattern.compile("(?:^| )(?:%s[= ]|%s ?)(\\S+)".formatted(name, letter))
        .matcher(String.join(" ", others))
        .results()
        .map(found -> found.group(1))
        .reduce((_, later) -> later);
  }

  /** Refuses what could not work, before anything is written. */
  void requireSensible() {
    if (cores(0) < 1 || gpus < 0) {
      throw new BadInputException("--cores must be at least 1, and --gpus at least 0");
    }
    String before = "";
    for (String option : others) {
      if (option.matches("--(array|wrap|chdir|wait|test-only)(=.*)?|-[aDW].*")) {
        throw new BadInputException(
            "--sbatch=" + option + " would undo what the campaign needs of its job");
      }
      if (!option.startsWith("-") && !before.matches("-\\w|--[^=]+")) {
        throw new BadInputException(
            "--sbatch takes an option with its dashes, as in --sbatch=--qos=long, not " + option);
      }
      before = option;
    }
  }

  /** The options of sbatch, for runs on so many threads, or on 0 for as many as there are cores. */
  List<String> directives(int threads) {
    List<String> directives = new ArrayList<>(List.of("--cpus-per-task=" + cores(threads)));
    if (partition != null) {
      directives.add("--partition=" + partition);
    }
    if (account != null) {
      directives.add("--account=" + account);
    }
    if (gpus > 0) {
      directives.add("--gres=gpu:" + gpus);
    }
    long warning = USUAL_WARNING_SECONDS;
    if (time != null && time.isZero()) {
      directives.add("--time=0");
    } else if (time != null) {
      long minutes = Math.max(1, Math.ceilDiv(time.toSeconds(), 60));
      directives.add("--time=" + minutes);
      warning = Math.min(minutes * 60 / 10, LONGEST_WARNING_SECONDS);
    }
    directives.add("--signal=B:USR1@" + warning);
    directives.addAll(others);
    return directives;
  }

  /** Text that stays one word on its #SBATCH line. */
  static final class Word implements ITypeConverter<String> {
    @Override
    public String convert(String text) {
      if (!text.matches("[^\\s\\p{Cc}\"'\\\\#]+")) {
        throw new TypeConversionException("it must be one word, without quotes, \\ or #");
      }
      return text;
    }
  }

  /**
   * A time with a unit, or in one of Slurm's forms: M, M:S, H:M:S, D-H, D-H:M or D-H:M:S. Zero is
   * no limit.
   */
  static final class Limit implements ITypeConverter<Duration> {
    private static final Pattern DAYS = Pattern.compile("(\\d+)-(\\d+)(?::(\\d+))?(?::(\\d+))?");
    private static final Pattern MINUTES = Pattern.compile("(\\d+)(?::(\\d+))?");

    @Override
    public Duration convert(String text) {
      if (text.matches("(?i)unlimited|infinite|0+([-:]0+)*")) {
        return Duration.ZERO;
      }
      Matcher days = DAYS.matcher(text);
      Matcher minutes = MINUTES.matcher(text);
      // The zeros stand for parts that are left out.
      return new WallTime()
          .convert(
              days.matches()
                  ? days.replaceFirst("$1d$2h0$3m0$4s")
                  : minutes.matches() ? minutes.replaceFirst("$1m0$2s") : text);
    }
  }
}
