# How much error do more slots remove in the same wall time? After Baumgarten, Krumscheid and Wieners; the
# report fits their error model. It needs 8 cores, or a cluster that has them; on fewer the gain levels off.
#   mlmc run weak-scaling.yaml --state scaling && mlmc report scaling --output scaling.html
apiVersion: mlmc.dev/v1alpha1
kind: MLMCCampaign
metadata: {name: acoustic-scaling}
spec:
  template:
    spec:
      model:
        builtin: {name: acoustic}
      pools:
        - name: cpu
      budget: {time: 10s}
  matrix:
    - {path: "pools[cpu].slots", values: [1, 2, 4, 8]}
  maxConcurrentRuns: 1
