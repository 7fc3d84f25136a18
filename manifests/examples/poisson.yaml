# The integral of u, where -Δu = 1 in a disc of random radius and u = 0 on its edge. The exact mean is
# 0.001031326.
apiVersion: mlmc.dev/v1alpha1
kind: MLMCRun
metadata: {name: poisson}
spec:
  model:
    builtin:
      name: poisson
      parameters: {shape: ball, minRadius: 0.2, maxRadius: 0.25}
  target: {relativeRmse: 0.002}
