package horseshoe.io.setup;

import horseshoe.io.text.Excerpt;
import horseshoe.io.text.Numbers;
import java.util.List;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/** A TOML value as it stands in a message. */
final class Shown {
  private Shown() {}

  static String value(Object value) {
    return switch (value) {
      case String text -> '"' + Excerpt.of(text) + '"';
      case Double number -> Numbers.exact(number);
      case TomlArray _ -> "a list";
      case List<?> list -> "[%s, ..., %s]".formatted(value(list.getFirst()), value(list.getLast()));
      case TomlTable _ -> "a table";
      default -> value.toString();
    };
  }
}
