# A program that stays alive and answers calls line by line: the trapezoidal rule for exp(growth * x) on [0, 1].
# The exact mean is the integral of exp(x^2 / 2).
apiVersion: mlmc.dev/v1alpha1
kind: MLMCRun
metadata:
  name: persistent
  annotations: {mlmc.dev/exact: "1.1949576619"}
spec:
  model:
    image: python:3.12-slim
    files:
      serve.py: |
        import math
        import sys

        print("mlmc ready", flush=True)
        for line in sys.stdin:
            if line.isspace():  # the end of a batch
                sys.stdout.flush()
                continue
            call, cells, growth = line.split()
            heights = [math.exp(float(growth) * i / int(cells)) for i in range(int(cells) + 1)]
            print("mlmc", call, (sum(heights) - (heights[0] + heights[-1]) / 2) / int(cells))
    command:
      run: [python3, serve.py]
      persistent: true
      request: $(cells) $(growth)
  inputs:
    - {name: growth, normal: {mean: 0, standardDeviation: 1}}
  outputs:
    - {name: area}
  levels:
    - parameters: {cells: 2}
    - parameters: {cells: 4}
    - parameters: {cells: 8}
    - parameters: {cells: 16}
    - parameters: {cells: 32}
    - parameters: {cells: 64}
  target: {rmse: 0.005}
