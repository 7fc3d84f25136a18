# Which method buys the least error with the same budget? After Baumgarten, Krumscheid and Wieners, who
# compare orders in space and ways of stepping in time on a sound wave in a random medium.
#   mlmc run methods.yaml --state methods && mlmc report methods --output methods.html
apiVersion: mlmc.dev/v1alpha1
kind: MLMCCampaign
metadata: {name: methods}
spec:
  template:
    spec:
      model:
        builtin: {name: acoustic}
      pools:
        - {name: cpu, slots: 2}
      budget: {time: 10s}
  matrix:
    - {path: model.builtin.parameters.stepper, values: [leapfrog, rungeKutta, implicitMidpoint]}
    - {path: model.builtin.parameters.order, values: [2, 4]}
  # Runs that shared cores would not have equal budgets.
  maxConcurrentRuns: 1
