package horseshoe.core;

/** Work that began with good input could not go on. The message is complete as it stands. */
public final class RunFailedException extends RuntimeException {

  /** An exception with a message for the user. */
  public RunFailedException(String message) {
    super(message);
  }

  /** An exception with a message for the user, and what led to it. */
  public RunFailedException(String message, Throwable cause) {
    super(message, cause);
  }
}
