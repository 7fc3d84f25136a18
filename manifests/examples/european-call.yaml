# A European call under geometric Brownian motion. The exact price is 10.450584.
apiVersion: mlmc.dev/v1alpha1
kind: MLMCRun
metadata: {name: european-call}
spec:
  model:
    builtin: {name: gbm, parameters: {payoff: european}}
  target: {rmse: 0.01}
