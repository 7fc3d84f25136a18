// A simulator with a GPU path. Each cell of the unit square grows as u' = (a x + b y) u from u = 1, by Euler's method
// with as many steps as there are cells a side. The output is the mean of u at t = 1.
//
// It speaks the persistent protocol, so the kernel is compiled once per process. OPENCL_DEVICE=gpu selects a GPU.
#define CL_TARGET_OPENCL_VERSION 120
#include <CL/cl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_CELLS = 2048, MAX_PLATFORMS = 16 };

static const char *source =
    "kernel void grow(global float *u, int cells, float a, float b) {\n"
    "  int i = get_global_id(0), j = get_global_id(1);\n"
    "  float dt = 1.0f / cells, rate = (a * (i + 0.5f) + b * (j + 0.5f)) * dt, value = 1;\n"
    "  for (int step = 0; step < cells; step++) value += dt * rate * value;\n"
    "  u[j * cells + i] = value;\n"
    "}\n";

static cl_command_queue queue;
static cl_kernel kernel;
static cl_mem buffer;
static float values[MAX_CELLS * MAX_CELLS];

static void check(cl_int code, const char *action) {
  if (code == CL_SUCCESS) return;
  fprintf(stderr, "growth: cannot %s (OpenCL error %d)\n", action, code);
  exit(1);
}

// A GPU pool without a GPU is an error: falling back on the CPU would hold the GPUs and leave them idle.
static cl_device_id find_device(void) {
  const char *wanted = getenv("OPENCL_DEVICE");
  int gpu = wanted && strcmp(wanted, "gpu") == 0;
  cl_platform_id platforms[MAX_PLATFORMS];
  cl_uint count = 0;
  cl_device_id device = NULL;
  check(clGetPlatformIDs(MAX_PLATFORMS, platforms, &count), "find an OpenCL driver");
  cl_int code = CL_DEVICE_NOT_FOUND;
  for (cl_uint k = 0; k < count && k < MAX_PLATFORMS && code != CL_SUCCESS; k++) {
    code = clGetDeviceIDs(platforms[k], gpu ? CL_DEVICE_TYPE_GPU : CL_DEVICE_TYPE_CPU, 1, &device, NULL);
  }
  check(code, gpu ? "find a GPU" : "find a CPU device");
  return device;
}

static void start(void) {
  // PoCL would otherwise take every core of the node, not those of this sample's slots.
  const char *threads = getenv("OMP_NUM_THREADS");
  if (threads) {
    setenv("POCL_MAX_PTHREAD_COUNT", threads, 0);
    setenv("POCL_CPU_MAX_CU_COUNT", threads, 0);
  }
  cl_device_id device = find_device();
  cl_int code;
  cl_context context = clCreateContext(NULL, 1, &device, NULL, NULL, &code);
  check(code, "open the device");
  queue = clCreateCommandQueue(context, device, 0, &code);
  check(code, "make a queue");
  cl_program program = clCreateProgramWithSource(context, 1, &source, NULL, &code);
  check(code, "load the kernel");
  check(clBuildProgram(program, 1, &device, "", NULL, NULL), "compile the kernel");
  kernel = clCreateKernel(program, "grow", &code);
  check(code, "find the kernel");
  buffer = clCreateBuffer(context, CL_MEM_WRITE_ONLY, sizeof values, NULL, &code);
  check(code, "allocate the grid");
}

static double mean_growth(cl_int cells, cl_float a, cl_float b) {
  size_t grid[] = {cells, cells}, count = grid[0] * grid[1];
  check(clSetKernelArg(kernel, 0, sizeof buffer, &buffer), "pass the grid");
  check(clSetKernelArg(kernel, 1, sizeof cells, &cells), "pass cells");
  check(clSetKernelArg(kernel, 2, sizeof a, &a), "pass a");
  check(clSetKernelArg(kernel, 3, sizeof b, &b), "pass b");
  check(clEnqueueNDRangeKernel(queue, kernel, 2, NULL, grid, NULL, 0, NULL, NULL), "run the kernel");
  check(clEnqueueReadBuffer(queue, buffer, CL_TRUE, 0, count * sizeof(float), values, 0, NULL, NULL), "read the grid");
  double sum = 0;
  for (size_t k = 0; k < count; k++) sum += values[k];
  return sum / count;
}

int main(void) {
  start();
  puts("mlmc ready");
  fflush(stdout);
  char line[256], call[64];
  while (fgets(line, sizeof line, stdin)) {
    int cells;
    float a, b;
    if (line[0] == '\n') {  // the end of a batch
      fflush(stdout);
    } else if (sscanf(line, "%63s %d %f %f", call, &cells, &a, &b) == 4 && cells >= 1 && cells <= MAX_CELLS) {
      printf("mlmc %s %.17g\n", call, mean_growth(cells, a, b));
    } else {
      fprintf(stderr, "growth: expected CALL CELLS A B with at most %d cells, not %s", MAX_CELLS, line);
      return 1;
    }
  }
}
