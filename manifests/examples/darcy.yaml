# Flow through a square of rock with lognormal permeability. The exact mean of logFlux is 0, and of
# the pressure at the centre 0.5. Samples on fine levels get two slots, and so larger pods.
apiVersion: mlmc.dev/v1alpha1
kind: MLMCRun
metadata: {name: darcy}
spec:
  model:
    builtin:
      name: darcy
      parameters: {variance: 1, correlationLength: 0.1}
  pools:
    - name: cpu
      slots: 4
      slotResources: {cpu: 250m, memory: 512Mi}
      slotsPerSample: [1, 1, 2]
  target: {rmse: 0.002}
