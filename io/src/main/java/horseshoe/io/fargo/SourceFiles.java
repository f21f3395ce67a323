package horseshoe.io.fargo;

import static java.nio.charset.StandardCharsets.UTF_8;

import horseshoe.io.file.Listing;
import horseshoe.io.text.TextFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * A set-up's own C files, which take the place of FARGO3D's and can do anything.
 *
 * @param code each file that is not one of public FARGO3D's, without comments and blanks
 */
record SourceFiles(Map<Path, String> code) {
  private static final String INITIAL_STATE = "condinit.c";

  /** How the SHA-256 of the code begins for the condinit.c of the public 2D set-ups. */
  private static final Set<String> STOCK =
      Set.of("2239388440fb5683", "a371104a7a98eceb", "a07a9ef7b63d8eb2");

  private static final Pattern COMMENT_OR_BLANK = Pattern.compile("(?s)/\\*.*?\\*/|//[^\n]*|\\s+");
  private static final Pattern COLLISION =
      Pattern.compile("ColRate\\(([^;]*),[^,;]*,([^,;]*),([^,;]*)\\);");

  /** A call that gives a dust its drag, with the text of its arguments. */
  record Collision(String rate, String fluid, boolean feedback, Path file) {}

  static SourceFiles of(Parameters parameters) {
    Map<Path, String> code = new TreeMap<>();
    Path folder = parameters.setupFolder().orElse(parameters.file().resolveSibling("."));
    for (String name : Listing.names(folder)) {
      Path file = folder.resolve(name).normalize();
      boolean ofTheSetup =
          parameters.setupFolder().isPresent()
              ? name.matches("[^.].*\\.(c|cu|h)")
              : name.equals(INITIAL_STATE);
      if (ofTheSetup && Files.isRegularFile(file)) {
        String plain = COMMENT_OR_BLANK.matcher(TextFiles.read(file)).replaceAll("");
        if (!STOCK.contains(fingerprint(plain))) {
          code.put(file, plain);
        }
      }
    }
    return new SourceFiles(code);
  }

  private static String fingerprint(String text) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
      return HexFormat.of().formatHex(digest, 0, 8);
    } catch (NoSuchAlgorithmException everyJavaHasIt) {
      throw new IllegalStateException(everyJavaHasIt);
    }
  }

  /** The drags that the set-up's own initial state sets. */
  List<Collision> collisions() {
    return initialState().stream()
        .flatMap(
            file ->
                COLLISION
                    .matcher(file.getValue())
                    .results()
                    .map(
                        call ->
                            new Collision(
                                call.group(1),
                                call.group(2),
                                !isNo(call.group(3), file.getValue()),
                                file.getKey())))
        .toList();
  }

  /** Whether an argument is NO, or a variable that is set to it. */
  private static boolean isNo(String argument, String code) {
    String no = "(NO|FALSE|0)";
    return argument.matches(no)
        || Pattern.compile(Pattern.quote(argument) + "=" + no + "[;,]").matcher(code).find();
  }

  private Optional<Map.Entry<Path, String>> initialState() {
    return code.entrySet().stream().filter(file -> file.getKey().endsWith(INITIAL_STATE)).findAny();
  }

  /**
   * A note on each file, with the way to start from the disc that it makes.
   *
   * @param ofARun whether snapshots show the initial state, so that its code needs no note
   */
  List<String> notes(String firstSnapshot, boolean ofARun) {
    return code.keySet().stream()
        .filter(file -> !(ofARun && file.endsWith(INITIAL_STATE)))
        .map(
            file ->
                file
                    + " is the set-up's own code, which horseshoe cannot see into"
                    + (file.endsWith(INITIAL_STATE)
                        ? ", so the disc starts as the power law of the parameters. To start from"
                            + " your disc, let FARGO3D write snapshot 0, and --set "
                            + Translation.INITIAL_SNAPSHOT
                            + "="
                            + firstSnapshot
                        : "; whatever it changes in FARGO3D is left out"))
        .toList();
  }
}
