# The integral of u, where -Δu = 1 in a disc of random radius and u = 0 on its edge.
apiVersion: mlmc.dev/v1alpha1
kind: MLMCRun
metadata:
  name: poisson
  annotations: {mlmc.dev/exact: "0.001031325963"}
spec:
  model:
    builtin:
      name: poisson
      parameters: {shape: ball, minRadius: 0.2, maxRadius: 0.25}
  target: {relativeRmse: 0.002}
