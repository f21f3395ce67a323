package horseshoe.cli;

/**
 * Where the launcher enters. A JVM that is given the Vector API's module on its command line warns
 * on stderr that it is incubating, at every start, and no option turns that off. So the launcher
 * leaves the module out, and it is loaded here, in the way that the JDK loads its own agents.
 */
final class Launch {
  private Launch() {}

  /** Needs {@code --add-exports=java.base/jdk.internal.module=ALL-UNNAMED}. */
  public static void main(String[] args) throws ReflectiveOperationException {
    Class.forName("jdk.internal.module.Modules")
        .getMethod("loadModule", String.class)
        .invoke(null, "jdk.incubator.vector");
    Main.main(args);
  }
}
