package horseshoe.hydro2d;

import static java.util.stream.Collectors.joining;

import horseshoe.core.BadInputException;
import horseshoe.hydro2d.backend.Device;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The devices that the {@code tornado} back end can reach, and the choice between them. */
public record Devices(List<Device> all) {
  /** An SDK may reach one card through several drivers, and OpenCL is the one that is tested. */
  private static final Comparator<Device> MERIT =
      Comparator.comparing(Device::doublePrecision)
          .thenComparing(Device::gpu)
          .thenComparing(device -> device.driver().equals("OPENCL"))
          .thenComparingLong(Device::memory);

  /** Copies the list. */
  public Devices {
    all = List.copyOf(all);
  }

  /** The GPU that {@code auto} takes, if there is one that can run the scheme. */
  public Optional<Device> bestGpu() {
    return all.stream().filter(device -> device.gpu() && device.doublePrecision()).max(MERIT);
  }

  /** The device with an id, or else the best. It is refused if it cannot run the scheme. */
  public Device choose(@Nullable String id) {
    Device chosen =
        all.stream()
            .filter(device -> id == null || device.id().equals(id))
            .max(MERIT)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "there is no device '%s'. The devices are: %s"
                            .formatted(
                                id,
                                all.stream()
                                    .map(device -> device.id() + " (" + device.name() + ")")
                                    .collect(joining(", ")))));
    if (!chosen.doublePrecision()) {
      throw new BadInputException(
          chosen.label()
              + " has no double precision, which the scheme needs. Choose another --device, or --backend simd.");
    }
    return chosen;
  }
}
