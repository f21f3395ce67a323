package horseshoe.cli.console;

import java.util.Objects;
import picocli.CommandLine.IVersionProvider;

/** The program's version, which also answers {@code --version}. */
public final class Version implements IVersionProvider {
  /** The number, from the jar. */
  public static String number() {
    return Objects.requireNonNullElse(
        Version.class.getPackage().getImplementationVersion(), "unpackaged");
  }

  @Override
  public String[] getVersion() {
    return new String[] {"horseshoe " + number()};
  }
}
