# A Python function: a mass on a spring of uncertain stiffness, x'' = 9.8 - stiffness * x / 1.5 from rest.
# The output is its largest displacement before t = 10, exactly 29.4 / stiffness.
apiVersion: mlmc.dev/v1alpha1
kind: MLMCRun
metadata:
  name: python
  annotations: {mlmc.dev/exact: "12.31774"}
spec:
  model:
    image: python:3.12-slim
    files:
      spring.py: |
        def largest_displacement(sample):
            steps = sample.parameters["steps"]
            stiffness = sample.inputs["stiffness"]
            dt = 10 / steps
            x, velocity, largest = 0.0, 9.8 * dt / 2, 0.0
            for _ in range(steps):
                x += velocity * dt
                velocity += (9.8 - stiffness * x / 1.5) * dt
                largest = max(largest, x)
            return largest
    python: {function: "spring:largest_displacement"}
  inputs:
    - {name: stiffness, beta: {alpha: 3, beta: 2, lower: 1, upper: 3.5}}
  outputs:
    - {name: displacement}
  levels:
    - parameters: {steps: 10}
    - parameters: {steps: 20}
    - parameters: {steps: 40}
    - parameters: {steps: 80}
    - parameters: {steps: 160}
    - parameters: {steps: 320}
  target: {rmse: 0.02}
