import java.io.File;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/**
 * Sums up the reports that Surefire and pytest have left below the working folder, and names what
 * was skipped, by reason. The arguments, if any, are one more skipped suite and its reason.
 */
final class TestSummary {
  private final Map<String, Set<String>> skippedByReason = new TreeMap<>();
  private int passed;
  private int failed;
  private int skipped;

  void main(String[] arguments) throws Exception {
    for (File report : reports().toList()) {
      NodeList tests =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(report)
              .getElementsByTagName("testcase");
      for (int n = 0; n < tests.getLength(); n++) {
        count((Element) tests.item(n));
      }
    }
    if (arguments.length == 2) {
      skip(arguments[0], arguments[1]);
    }
    IO.println("%n%s passed, %s failed, %s skipped".formatted(passed, failed, skipped));
    skippedByReason.forEach(
        (reason, suites) -> IO.println("Skipped in " + String.join(", ", suites) + ": " + reason));
  }

  private static Stream<File> reports() {
    File root = new File(".");
    return Stream.concat(
            Stream.of(new File(root, "target/python-reports")),
            filesIn(root).map(module -> new File(module, "target/surefire-reports")))
        .flatMap(TestSummary::filesIn)
        .filter(file -> file.getName().matches("TEST-.*\\.xml"));
  }

  private static Stream<File> filesIn(File folder) {
    return Stream.ofNullable(folder.listFiles()).flatMap(Stream::of);
  }

  private void count(Element test) {
    if (test.getElementsByTagName("skipped").item(0) instanceof Element skip) {
      String suite = test.getAttribute("classname");
      skip(suite.isEmpty() ? test.getAttribute("name") : suite, reason(skip));
    } else if (Stream.of("failure", "error")
        .anyMatch(tag -> test.getElementsByTagName(tag).getLength() > 0)) {
      failed++;
    } else {
      passed++;
    }
  }

  private void skip(String suite, String reason) {
    skipped++;
    String name = suite.substring(suite.lastIndexOf('.') + 1);
    skippedByReason.computeIfAbsent(reason, _ -> new TreeSet<>()).add(name);
  }

  /** A failed assumption and a module that pytest skips whole have their reason in the text. */
  private static String reason(Element skip) {
    String message = skip.getAttribute("message");
    String text =
        message.isEmpty() || message.equals("collection skipped") ? skip.getTextContent() : message;
    return text.strip()
        .lines()
        .findFirst()
        .orElse("no reason is given")
        .replaceFirst("^\\(.*Skipped: (.*).\\)$", "$1")
        .replaceFirst(
            "^(.* ==> |.*Assumption failed: |.*TestAbortedException: )?(?i:skipped: )?", "");
  }
}
