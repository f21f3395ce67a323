package horseshoe.io.text;

/** What a user wrote, made short and harmless enough to repeat in a message or a comment. */
public final class Excerpt {
  private static final int LONGEST = 80;

  private Excerpt() {}

  /** The start of a text, with a question mark for each control or invisible character. */
  public static String of(String text) {
    String start = text.length() > LONGEST ? text.substring(0, LONGEST) + "..." : text;
    return start.replaceAll("\\p{C}", "?");
  }
}
