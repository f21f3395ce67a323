package horseshoe.hydro2d.tornado;

import horseshoe.core.Setup;
import horseshoe.hydro2d.backend.Backend;
import horseshoe.hydro2d.backend.BackendProvider;
import horseshoe.hydro2d.backend.Device;
import java.util.List;

/** The service. It names nothing of TornadoVM's, so it loads in a JVM that has no SDK. */
public final class TornadoProvider implements BackendProvider {

  @Override
  public boolean hasSdk() {
    return ModuleLayer.boot().findModule("tornado.runtime").isPresent();
  }

  @Override
  public List<Device> devices() {
    return Tornado.devices();
  }

  @Override
  public long memoryNeeded(Setup setup) {
    return DeviceMemory.needed(setup);
  }

  @Override
  public Backend open(Setup setup, Device device) {
    return new TornadoBackend(setup, device);
  }
}
