package horseshoe.core;

/**
 * Something that the user gave cannot be used. The message is complete as it stands: it names the
 * file, the line and the cause, wherever those are known.
 */
public final class BadInputException extends RuntimeException {

  /** An exception with a message for the user. */
  public BadInputException(String message) {
    super(message);
  }

  /** An exception with a message for the user, and what led to it. */
  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
