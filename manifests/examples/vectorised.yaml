# NumPy arrays of many samples in one call, which also computes both levels: a European call by Milstein's scheme.
apiVersion: mlmc.dev/v1alpha1
kind: MLMCRun
metadata:
  name: vectorised
  annotations: {mlmc.dev/exact: "10.450583572"}
spec:
  model:
    image: quay.io/jupyter/scipy-notebook:python-3.12
    files:
      option.py: |
        import numpy as np


        def payoff(increments):
            dt = 1 / increments.shape[1]
            growth = 1 + 0.05 * dt + 0.2 * increments + 0.02 * (increments**2 - dt)
            return np.exp(-0.05) * np.maximum(100 * growth.prod(axis=1) - 100, 0)


        def evaluate(samples):
            steps = samples.parameters["steps"]
            increments = samples.rng.normal(0, steps**-0.5, (samples.size, steps))
            if samples.level == 0:
                return payoff(increments)
            return payoff(increments), payoff(increments[:, 0::2] + increments[:, 1::2])
    python: {function: "option:evaluate", vectorised: true}
    coupled: true
  outputs:
    - {name: price}
  levels:
    - parameters: {steps: 1}
    - parameters: {steps: 2}
    - parameters: {steps: 4}
    - parameters: {steps: 8}
    - parameters: {steps: 16}
    - parameters: {steps: 32}
    - parameters: {steps: 64}
    - parameters: {steps: 128}
    - parameters: {steps: 256}
  target: {rmse: 0.02}
