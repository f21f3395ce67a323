package horseshoe.io.fargo;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The boundary conditions of FARGO3D's that have a counterpart here. */
enum GhostRule {
  MIRROR("SYMMETRIC", "a"),
  POWER_LAW("KEPLERIAN2DDENS", "a*powymedjact/ymedjgh,sigmaslope"),
  KEPLERIAN("KEPLERIAN2DVAZIM", "a+ymedjact*omegaframe*sqrtymedjact/ymedjgh-ymedjgh*omegaframe"),
  WALL("ANTISYMMETRIC", "-a|0"),
  INWARD_FLOW_ONLY("OPENINNER", "a>0?0:a|a>0?0:a", "a<0?a:0|a<0?a:0"),
  OUTWARD_FLOW_ONLY("OPENOUTER", "a<0?0:a|a<0?0:a", "a>0?a:0|a>0?a:0");

  private final String usualName;

  @SuppressWarnings("ImmutableEnumChecker") // List.of makes an immutable list.
  private final List<String> formulas;

  /** The formulas are as {@link #plain} leaves them. */
  GhostRule(String usualName, String... formulas) {
    this.usualName = usualName;
    this.formulas = List.of(formulas);
  }

  String usualName() {
    return usualName;
  }

  /**
   * The rule that a name stands for. A set-up may define any name in any way, so the formula in its
   * library decides, and the name only where there is none.
   *
   * @param staggered whether the field lies on the radial faces
   */
  static Optional<GhostRule> named(String name, boolean staggered, Optional<BoundaryFile> library) {
    Optional<String> formula =
        library
            .flatMap(file -> file.find(name, staggered ? "Staggered" : "Centered"))
            .map(word -> plain(word.text()));
    String usual = name.equalsIgnoreCase("NOBOUNDARY") ? MIRROR.usualName : name;
    return Arrays.stream(values())
        .filter(
            rule ->
                formula.map(rule.formulas::contains).orElse(rule.usualName.equalsIgnoreCase(usual)))
        .findFirst();
  }

  /**
   * In |ghost|active| or |ghost|wall|active|, the last cell names the active value. This gives the
   * other cells with "a" for that name, and without blanks, brackets and quotes.
   */
  private static String plain(String formula) {
    String cells = formula.toLowerCase(Locale.ROOT).replaceAll("[ ']|^\\||\\|[^|]*$", "");
    int last = cells.lastIndexOf('|');
    return cells
        .substring(0, Math.max(0, last))
        .replaceAll("\\b" + Pattern.quote(cells.substring(last + 1)) + "\\b", "a")
        .replaceAll("\\b0\\.0*(?!\\d)", "0")
        .replaceAll("[()]|(?<=[<>])=", "");
  }
}
