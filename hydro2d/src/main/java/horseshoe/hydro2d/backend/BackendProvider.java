package horseshoe.hydro2d.backend;

import horseshoe.core.Setup;
import java.util.List;

/** The {@code tornado} back end, which lives in another module and is found as a service. */
public interface BackendProvider {

  /** Whether this JVM was started with the SDK that it needs. Nothing else works without. */
  boolean hasSdk();

  /**
   * Every device that it can reach.
   *
   * @throws horseshoe.core.BadInputException with the reason, if it can reach none
   */
  List<Device> devices();

  /** The heap that it needs for a setup, in bytes. */
  long memoryNeeded(Setup setup);

  /**
   * Opens it for a setup on one of its devices.
   *
   * @throws horseshoe.core.BadInputException if the grid does not fit there
   */
  Backend open(Setup setup, Device device);
}
