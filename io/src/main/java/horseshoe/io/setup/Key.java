package horseshoe.io.setup;

import horseshoe.core.Setup;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The declaration of one key of the setup file: a value of type T in a section's record R. Its
 * default is whatever the default record holds.
 */
final class Key<R, T> {
  /** Finds a key's value in its section's record. */
  @FunctionalInterface
  interface Getter<R, T> {
    /** The value, or null if the record does not hold one. */
    @Nullable T from(R part);
  }

  private final Section<R> section;
  private final String name;
  private final ValueType<T> type;
  private final Getter<R, T> getter;
  private final BiFunction<R, T, R> setter;
  private final String meaning;
  private @Nullable Key<R, ?> rival;
  private boolean hasDefault = true;
  private Predicate<R> applies = _ -> true;
  private String condition = "";

  Key(
      Section<R> section,
      String name,
      ValueType<T> type,
      Getter<R, T> getter,
      BiFunction<R, T, R> setter,
      String meaning) {
    this.section = section;
    this.name = name;
    this.type = type;
    this.getter = getter;
    this.setter = setter;
    this.meaning = meaning;
  }

  /** Declares that this says what the usual key says in another way, so a setup has only one. */
  Key<R, T> insteadOf(Key<R, ?> usual) {
    rival = usual;
    usual.rival = this;
    hasDefault = false;
    return this;
  }

  /** Declares when this key has a meaning, in words that follow "it applies only". */
  Key<R, T> onlyIf(Predicate<R> test, String words) {
    applies = test;
    condition = words;
    return this;
  }

  Section<R> section() {
    return section;
  }

  String name() {
    return name;
  }

  String dottedName() {
    return section.name().isEmpty() ? name : section.name() + "." + name;
  }

  ValueType<T> type() {
    return type;
  }

  String meaning() {
    return meaning;
  }

  String condition() {
    return condition;
  }

  /** The key that this one excludes. */
  Optional<Key<?, ?>> rival() {
    return Optional.ofNullable(rival);
  }

  boolean appliesTo(R part) {
    return applies.test(part);
  }

  /** Its default among these defaults, or null if it may stay unset. */
  @Nullable T defaultIn(Setup defaults) {
    return hasDefault ? getter.from(section.defaultIn(defaults)) : null;
  }

  /** Its value in one block of a setup, or null if there is no such block or value. */
  @Nullable T valueIn(Setup setup, int block) {
    R part = section.partIn(setup, block).orElse(null);
    return part != null && applies.test(part) ? getter.from(part) : null;
  }

  R set(R part, T value) {
    return setter.apply(part, value);
  }
}
