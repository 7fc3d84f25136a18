# One OpenCL kernel for a CPU pool and a GPU pool. The exact mean is the square of the hyperbolic sine integral of 1.
# On a cluster, set model.image to the image that the Dockerfile builds, and give the GPU pool its slots.
apiVersion: mlmc.dev/v1alpha1
kind: MLMCRun
metadata:
  name: opencl
  annotations: {mlmc.dev/exact: "1.1177794135"}
spec:
  model:
    command:
      run: [growth]
      persistent: true
      request: $(cells) $(a) $(b)
  inputs:
    - {name: a, uniform: {lower: -1, upper: 1}}
    - {name: b, uniform: {lower: -1, upper: 1}}
  outputs:
    - {name: growth}
  levels:
    - parameters: {cells: 4}
    - parameters: {cells: 16}
    - parameters: {cells: 64}
    - parameters: {cells: 256}
    - parameters: {cells: 1024}
  pools:
    - name: cpu
      slots: 2
      slotResources: {cpu: 1, memory: 512Mi}
    - name: gpu
      slots: 0
      slotResources: {nvidia.com/gpu: 1, cpu: 1, memory: 1Gi}
      env: [{name: OPENCL_DEVICE, value: gpu}]
  target: {rmse: 0.005}
