package horseshoe.io.setup;

/** A value does not suit its key. The message goes on from the key's name: "must be ...". */
final class BadValueException extends RuntimeException {
  BadValueException(String predicate) {
    super(predicate);
  }

  static BadValueException expected(String what, Object found) {
    return new BadValueException("must be " + what + ", not " + Shown.value(found));
  }
}
