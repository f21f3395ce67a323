/* Oclgrind's device says that it is a CPU, a GPU and an accelerator at once, and TornadoVM skips
 * such a device. Preloaded ahead of Oclgrind, this narrows that one answer to a GPU. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <stddef.h>
#include <stdint.h>

#define CL_DEVICE_TYPE 0x1000
#define CL_DEVICE_TYPE_GPU 4

typedef int32_t DeviceInfo(void *device, uint32_t key, size_t room, void *answer, size_t *length);

int32_t clGetDeviceInfo(void *device, uint32_t key, size_t room, void *answer, size_t *length) {
  DeviceInfo *oclgrind = (DeviceInfo *)dlsym(RTLD_NEXT, "clGetDeviceInfo");
  int32_t error = oclgrind(device, key, room, answer, length);
  if (!error && key == CL_DEVICE_TYPE && answer) {
    *(uint64_t *)answer = CL_DEVICE_TYPE_GPU;
  }
  return error;
}
