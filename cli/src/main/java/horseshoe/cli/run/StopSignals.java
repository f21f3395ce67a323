package horseshoe.cli.run;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.InvocationTargetException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * While open, turns SIGTERM, SIGINT and SIGHUP into a request to stop.
 *
 * <p>A shutdown hook would run beside every other hook, a GPU runtime's among them, while the state
 * is still being saved. So this uses {@code sun.misc.Signal}, which the JDK exports for want of
 * anything else, and by reflection, since naming it draws a warning that cannot be suppressed.
 */
final class StopSignals implements AutoCloseable {
  private static final String SIGNAL = "sun.misc.Signal";
  private static final String HANDLER = "sun.misc.SignalHandler";

  private final Map<String, Object> earlierHandlers = new HashMap<>();
  private volatile @Nullable String received;

  StopSignals() {
    Object handler = handler(signal -> received = signal.toString());
    for (String name : List.of("TERM", "INT", "HUP")) {
      install(name, handler).ifPresent(earlier -> earlierHandlers.put(name, earlier));
    }
  }

  /** The name of the signal that came, such as "SIGTERM". */
  Optional<String> received() {
    return Optional.ofNullable(received);
  }

  @Override
  public void close() {
    earlierHandlers.forEach((name, earlier) -> install(name, earlier));
  }

  private static Object handler(Consumer<Object> action) {
    try {
      MethodHandle accept =
          MethodHandles.publicLookup().unreflect(Consumer.class.getMethod("accept", Object.class));
      return MethodHandleProxies.asInterfaceInstance(Class.forName(HANDLER), accept.bindTo(action));
    } catch (ReflectiveOperationException failure) {
      throw new LinkageError("this JDK has no " + HANDLER, failure);
    }
  }

  /** Returns the handler that was there, or nothing if the JVM or the system keeps the signal. */
  private static Optional<Object> install(String name, Object handler) {
    try {
      Class<?> signal = Class.forName(SIGNAL);
      return Optional.ofNullable(
          signal
              .getMethod("handle", signal, Class.forName(HANDLER))
              .invoke(null, signal.getConstructor(String.class).newInstance(name), handler));
    } catch (InvocationTargetException _) {
      return Optional.empty();
    } catch (ReflectiveOperationException failure) {
      throw new LinkageError("this JDK has no " + SIGNAL, failure);
    }
  }
}
