package horseshoe.hydro2d.scheme;

import horseshoe.core.Setup;
import org.jspecify.annotations.Nullable;

/** A back end that lives in another module and is found at run time, as a service. */
public interface BackendProvider {

  /** The name by which a user chooses it. */
  String name();

  /** Whether it has a real GPU to offer, so that it is the better default. */
  boolean hasGpu();

  /** Opens it for a setup, on the named device or else on its best one. */
  Backend open(Setup setup, @Nullable String device);
}
