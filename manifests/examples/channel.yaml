# The temperature near a wall with a random heat flux.
apiVersion: mlmc.dev/v1alpha1
kind: MLMCRun
metadata:
  name: channel
  annotations: {mlmc.dev/exact: "3.992824567"}
spec:
  model:
    builtin: {name: channel}
  target: {rmse: 0.005}
