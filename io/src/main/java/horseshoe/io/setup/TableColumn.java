package horseshoe.io.setup;

import horseshoe.core.DiscTable;
import horseshoe.core.Field;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a heading of a disc's table stands for, such as "Sigma [g/cm2]" or "r_au".
 *
 * @param unit as it was written; empty for code units
 */
record TableColumn(String name, String unit) {
  static final String RADIUS = "r";
  static final String SOUND_SPEED = "sound_speed";
  static final String TEMPERATURE = "temperature";

  /** A bare "h" is missing, since it is H as often as H/r. */
  private static final Map<String, String> SPELLINGS =
      Map.of(
          RADIUS,
          "r|radius",
          Field.SIGMA,
          "(gas_)?(sigma|σ|surface_?density|density)(_g|_gas)?",
          DiscTable.ASPECT_RATIO,
          "aspect_?ratio|h/r|h_over_r",
          SOUND_SPEED,
          "sound_?speed|c_?s",
          TEMPERATURE,
          "temperature|temp|t",
          Field.VPHI,
          "v_?phi",
          Field.ENERGY,
          "energy");

  private static final Pattern DUST = Pattern.compile("dust(\\d{0,3})_(sigma|vphi)");
  private static final Pattern WITH_UNIT = Pattern.compile("(.+?)_*[(\\[](.*)[)\\]]");
  private static final Pattern WITH_SUFFIX = Pattern.compile("(.+?)[_/]+(au|k?m|cm|k?g.*m.*|k)");

  /** The column of a heading in lower case, with "_" for a space. */
  static Optional<TableColumn> named(String heading) {
    Optional<TableColumn> column = nameOf(heading).map(name -> new TableColumn(name, ""));
    for (Pattern form : List.of(WITH_UNIT, WITH_SUFFIX)) {
      Matcher parts = form.matcher(heading);
      if (column.isEmpty() && parts.matches()) {
        column = nameOf(parts.group(1)).map(name -> new TableColumn(name, parts.group(2)));
      }
    }
    return column;
  }

  private static Optional<String> nameOf(String word) {
    Matcher dust = DUST.matcher(word.replaceAll("^sigma_(dust\\d*)$", "$1_sigma"));
    if (dust.matches()) {
      return Optional.of(
          "dust" + (dust.group(1).isEmpty() ? "1" : dust.group(1)) + "_" + dust.group(2));
    }
    return SPELLINGS.entrySet().stream()
        .filter(spelling -> word.replace('-', '_').matches(spelling.getValue()))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /** This column with the unit that a row under the headings gives, unless it has one. */
  TableColumn orIn(String cell) {
    String bare = cell.replaceAll("[()\\[\\]]", "").strip().toLowerCase(Locale.ROOT);
    return unit.isEmpty() ? new TableColumn(name, bare) : this;
  }

  /** A value of this column in code units, or a {@link BadValueException}. */
  double inCodeUnits(double value, UnitSystem scale) {
    if (unit.matches("|1|-|r_?0|code.*")) {
      return value;
    }
    Dimension dimension =
        name.equals(RADIUS)
            ? Dimension.LENGTH
            : name.endsWith(Field.SIGMA) ? Dimension.SURFACE_DENSITY : Dimension.NONE;
    String known = dimension == Dimension.NONE ? "" : " or in " + Unit.namesFor(dimension);
    Unit named =
        Unit.named(unit, dimension)
            .orElseThrow(() -> new BadValueException("must be in code units" + known));
    return scale.toCodeUnits(BigDecimal.valueOf(value), named).doubleValue();
  }
}
