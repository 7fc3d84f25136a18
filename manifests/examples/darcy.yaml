# Flow through a square of rock with lognormal permeability. The exact mean of logFlux is 0, and of
# the pressure at the centre 0.5. A sample on a fine level is solved on two slots.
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
      slots: 3
      slotResources: {cpu: 250m, memory: 512Mi}
      slotsPerSample: [1, 1, 2]
  target: {rmse: 0.002}
