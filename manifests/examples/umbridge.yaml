# A UM-Bridge server, started beside each worker: the mean temperature of a heated rod, -conductivity * u'' = 1.
# The exact mean is exp(0.25^2 / 2) / 12. For a server that is running already, give umbridge: {url: ...} alone.
apiVersion: mlmc.dev/v1alpha1
kind: MLMCRun
metadata:
  name: umbridge
  annotations: {mlmc.dev/exact: "0.0859786173"}
spec:
  model:
    files:
      # A stock image stands in for your server's own, which would have the package.
      start.sh: |
        python3 -c 'import umbridge' 2>/dev/null || python3 -m pip install -q --no-cache-dir --target packages umbridge
        PYTHONPATH=packages exec python3 rod.py
      rod.py: |
        import os

        import umbridge


        class Rod(umbridge.Model):
            def get_input_sizes(self, config):
                return [1]

            def get_output_sizes(self, config):
                return [1]

            def supports_evaluate(self):
                return True

            def __call__(self, inputs, config):
                cells, conductivity = config["cells"], inputs[0][0]
                nodes = [i / cells for i in range(cells)]
                return [[sum(x * (1 - x) / (2 * conductivity) for x in nodes) / cells]]


        umbridge.serve_models([Rod("forward")], int(os.environ["PORT"]))
    umbridge:
      name: forward
      server: {image: "python:3.12-slim", command: [sh, start.sh], port: 4242}
  inputs:
    - {name: conductivity, lognormal: {logMean: 0, logStandardDeviation: 0.25}}
  outputs:
    - {name: temperature}
  levels:
    - parameters: {cells: 2}
    - parameters: {cells: 4}
    - parameters: {cells: 8}
    - parameters: {cells: 16}
    - parameters: {cells: 32}
    - parameters: {cells: 64}
  target: {rmse: 0.001}
