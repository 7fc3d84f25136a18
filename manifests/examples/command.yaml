# Any program as the simulator: Euler's method for u' = -rate * u up to t = 1, in awk. The exact mean is e^-0.5 - e^-1.5.
apiVersion: mlmc.dev/v1alpha1
kind: MLMCRun
metadata:
  name: command
  annotations: {mlmc.dev/exact: "0.3834004996"}
spec:
  model:
    image: busybox:1.37
    files:
      decay.awk: |
        BEGIN {
          steps = ARGV[1] + 0; rate = ARGV[2] + 0; u = 1
          for (i = 0; i < steps; i++) u -= rate * u / steps
          print "solved in", steps, "steps"
          printf "%.17g\n", u
        }
    command:
      run: [awk, -f, decay.awk, $(steps), $(rate)]
    timeout: 1m
  inputs:
    - {name: rate, uniform: {lower: 0.5, upper: 1.5}}
  outputs:
    - {name: remaining}
  levels:
    - parameters: {steps: 4}
    - parameters: {steps: 16}
    - parameters: {steps: 64}
    - parameters: {steps: 256}
    - parameters: {steps: 1024}
  target: {rmse: 0.005}
