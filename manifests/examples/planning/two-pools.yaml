# A real run of about a minute on two pools, with a model that only sleeps. The engine measures costs and
# variances for itself. Compare the time of mlmc run with the optimum that mlmc plan prints.
apiVersion: mlmc.dev/v1alpha1
kind: MLMCRun
metadata: {name: two-pools}
spec:
  model:
    builtin: {name: synthetic}
  target: {standardError: 0.01}
  levels:
    - prior: {variance: 1, bias: 0.08, slotSeconds: {cpu: 0.025, gpu: 0.025}}
    - prior: {variance: 0.1, bias: 0.02, slotSeconds: {cpu: 0.1, gpu: 0.04}}
    - prior: {variance: 0.02, bias: 0.005, slotSeconds: {cpu: 0.5, gpu: 0.08}}
    - prior: {variance: 0.005, bias: 0.001, slotSeconds: {cpu: 2.5, gpu: 0.2}}
  pools:
    - {name: cpu, slots: 16, slotResources: {cpu: 50m, memory: 256Mi}}
    - {name: gpu, slots: 2, slotResources: {cpu: 50m, memory: 256Mi}}
