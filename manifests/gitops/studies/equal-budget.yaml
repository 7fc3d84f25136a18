# Methods at equal budget, after Baumgarten, Krumscheid and Wieners: which scheme buys the least error?
apiVersion: mlmc.dev/v1alpha1
kind: MLMCCampaign
metadata:
  name: equal-budget
spec:
  template:
    spec:
      model:
        builtin: {name: gbm, parameters: {payoff: european}}
      pools:
        - {name: cpu, slots: 2}
      budget: {time: 10s}
  matrix:
    - {path: model.builtin.parameters.scheme, values: [milstein, euler]}
    - {path: model.builtin.parameters.volatility, values: [0.1, 0.2, 0.4]}
  # Runs that share machines would not have equal budgets.
  maxConcurrentRuns: 1
