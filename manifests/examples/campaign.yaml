# Six runs: two schemes for each of three strikes.
apiVersion: mlmc.dev/v1alpha1
kind: MLMCCampaign
metadata:
  name: calls
spec:
  template:
    spec:
      model:
        builtin: {name: gbm, parameters: {payoff: european}}
      target: {rmse: 0.02}
  matrix:
    - {path: model.builtin.parameters.scheme, values: [milstein, euler]}
    - {path: model.builtin.parameters.strike, values: [90, 100, 110]}
  maxConcurrentRuns: 2
