# Poisson's equation in a random popcorn shape in 3D, with a lognormal diffusion.
apiVersion: mlmc.dev/v1alpha1
kind: MLMCRun
metadata: {name: popcorn}
spec:
  model:
    builtin:
      name: poisson
      parameters: {dimensions: 3, shape: popcorn, boundary: sine, variance: 0.0625}
  levels:
    - parameters: {cells: 32}
    - parameters: {cells: 64}
    - parameters: {cells: 128}
  target: {relativeRmse: 0.015}
