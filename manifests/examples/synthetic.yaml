# Tries a cluster without a simulator: each sample sleeps for the time that its prior gives, and the
# outputs have the priors' variances and biases.
apiVersion: mlmc.dev/v1alpha1
kind: MLMCRun
metadata:
  name: synthetic
  annotations: {mlmc.dev/exact: "1"}
spec:
  model:
    builtin:
      name: synthetic
      parameters: {mean: 1, timeSpread: 0.3}
  levels:
    - prior: {variance: 1, bias: 0.16, slotSeconds: {cpu: 0.001}}
    - prior: {variance: 0.04, bias: 0.04, slotSeconds: {cpu: 0.004}}
    - prior: {variance: 0.0025, bias: 0.01, slotSeconds: {cpu: 0.016}}
    - prior: {variance: 0.00016, bias: 0.0025, slotSeconds: {cpu: 0.064}}
    - prior: {variance: 0.00001, bias: 0.0006, slotSeconds: {cpu: 0.256}}
  pools:
    - name: cpu
      slots: 4
      slotResources: {cpu: 100m, memory: 256Mi}
      slotsPerSample: [1, 1, 1, 2]
  target: {rmse: 0.01}
