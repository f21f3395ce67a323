package horseshoe.io.setup;

import horseshoe.core.Setup;
import horseshoe.core.SetupBuilder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A section of the setup file, whose keys change one record R of a {@link Setup}. A repeated
 * section has a [[block]] and a record for each planet, dust or tracer.
 */
final class Section<R> {
  private final String name;
  private final Function<Setup, List<R>> getter;
  private final BiConsumer<SetupBuilder, List<R>> setter;
  private final @Nullable R blank;
  private final int firstNumber;
  private final List<Key<R, ?>> keys = new ArrayList<>();

  private Section(
      String name,
      Function<Setup, List<R>> getter,
      BiConsumer<SetupBuilder, List<R>> setter,
      @Nullable R blank,
      int firstNumber) {
    this.name = name;
    this.getter = getter;
    this.setter = setter;
    this.blank = blank;
    this.firstNumber = firstNumber;
  }

  /** A [section], or with an empty name the keys above the first one. */
  static <R> Section<R> single(
      String name, Function<Setup, R> getter, BiConsumer<SetupBuilder, R> setter) {
    return new Section<>(
        name,
        setup -> List.of(getter.apply(setup)),
        (builder, parts) -> setter.accept(builder, parts.getFirst()),
        null,
        0);
  }

  /**
   * Any number of [[blocks]], each of which starts from {@code blank}.
   *
   * @param firstNumber what the output calls the first, as in planet0.csv and dust1_sigma
   */
  static <R> Section<R> repeated(
      String name,
      int firstNumber,
      R blank,
      Function<Setup, List<R>> getter,
      BiConsumer<SetupBuilder, List<R>> setter) {
    return new Section<>(name, getter, setter, blank, firstNumber);
  }

  /** Declares a key. Keys are set, and listed in the resolved copy, in the order declared. */
  <T> Key<R, T> key(
      String key,
      ValueType<T> type,
      Key.Getter<R, T> get,
      BiFunction<R, T, R> set,
      String meaning) {
    var declared = new Key<>(this, key, type, get, set, meaning);
    keys.add(declared);
    return declared;
  }

  /** Declares a number that may stay unset. */
  Key<R, Double> optional(
      String key,
      ValueType<Double> type,
      Function<R, OptionalDouble> get,
      BiFunction<R, OptionalDouble, R> set,
      String meaning) {
    return key(
        key,
        type,
        part -> get.apply(part).stream().boxed().findFirst().orElse(null),
        (part, value) -> set.apply(part, OptionalDouble.of(value)),
        meaning);
  }

  /** Declares a choice among constants, which are written in lower case. */
  <E extends Enum<E>> Key<R, String> choice(
      String key, E[] allowed, Key.Getter<R, E> get, BiFunction<R, E, R> set, String meaning) {
    List<E> constants = List.of(allowed);
    List<String> names = constants.stream().map(e -> e.name().toLowerCase(Locale.ROOT)).toList();
    return key(
        key,
        new ValueType.Choice(names),
        part -> {
          E held = get.from(part);
          return held != null && constants.contains(held)
              ? names.get(constants.indexOf(held))
              : null;
        },
        (part, value) -> set.apply(part, constants.get(names.indexOf(value))),
        meaning);
  }

  String name() {
    return name;
  }

  boolean isRepeated() {
    return blank != null;
  }

  int firstNumber() {
    return firstNumber;
  }

  /** What a block is called, such as "planet1". */
  String blockName(int block) {
    return name + (firstNumber + block);
  }

  List<Key<R, ?>> keys() {
    return Collections.unmodifiableList(keys);
  }

  R defaultIn(Setup defaults) {
    return blank == null ? getter.apply(defaults).getFirst() : blank;
  }

  int blocksIn(Setup setup) {
    return getter.apply(setup).size();
  }

  Optional<R> partIn(Setup setup, int block) {
    return getter.apply(setup).stream().skip(block).findFirst();
  }

  void put(SetupBuilder builder, List<R> parts) {
    setter.accept(builder, parts);
  }
}
