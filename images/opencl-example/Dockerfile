FROM debian:12-slim AS build
RUN apt-get update && apt-get install -y --no-install-recommends gcc libc6-dev ocl-icd-opencl-dev
COPY growth.c .
RUN cc -O2 -o /growth growth.c -lOpenCL

FROM debian:12-slim
# PoCL is the driver for CPUs. NVIDIA's container runtime mounts its own, which only needs to be named.
RUN apt-get update && apt-get install -y --no-install-recommends pocl-opencl-icd ocl-icd-libopencl1 \
  && rm -rf /var/lib/apt/lists/* \
  && echo libnvidia-opencl.so.1 >/etc/OpenCL/vendors/nvidia.icd
ENV NVIDIA_DRIVER_CAPABILITIES=compute
COPY --from=build /growth /usr/local/bin/
USER 65532
