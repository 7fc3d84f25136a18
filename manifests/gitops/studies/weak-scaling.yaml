# Weak scaling, after Baumgarten, Krumscheid and Wieners: the same wall time on more slots.
# Add as many slots as you have cores.
apiVersion: mlmc.dev/v1alpha1
kind: MLMCCampaign
metadata:
  name: weak-scaling
spec:
  template:
    spec:
      model:
        builtin: {name: gbm, parameters: {payoff: european}}
      pools:
        - name: cpu
      budget: {time: 10s}
  matrix:
    - {path: "pools[cpu].slots", values: [1, 2, 4]}
  maxConcurrentRuns: 1
