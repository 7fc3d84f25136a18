# The temperature near a wall with a random heat flux. The exact mean is 3.992825.
apiVersion: mlmc.dev/v1alpha1
kind: MLMCRun
metadata: {name: channel}
spec:
  model:
    builtin: {name: channel}
  target: {rmse: 0.005}
