package horseshoe.cli;

import static java.lang.foreign.ValueLayout.JAVA_INT;

import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;

/**
 * Where the launcher enters. A JVM with the Vector API warns on stderr that it is incubating, at
 * every start, and no option turns that off. So the launcher lets the JVM start with its stderr
 * going through a filter, and keeps the real one on another descriptor. Here it is put back, which
 * ends the filter: the program then writes in order, and can tell whether it has a terminal.
 */
final class Launch {
  private static final int STDERR = 2;

  private Launch() {}

  /** Needs {@code --enable-native-access=ALL-UNNAMED}, for POSIX's dup2. */
  @SuppressWarnings("restricted")
  public static void main(String[] args) throws Throwable {
    Integer kept = Integer.getInteger("horseshoe.stderr");
    if (kept != null) {
      Linker linker = Linker.nativeLinker();
      // If it fails, messages still arrive, through the filter.
      int _ =
          (int)
              linker
                  .downcallHandle(
                      linker.defaultLookup().findOrThrow("dup2"),
                      FunctionDescriptor.of(JAVA_INT, JAVA_INT, JAVA_INT))
                  .invokeExact((int) kept, STDERR);
    }
    Main.main(args);
  }
}
