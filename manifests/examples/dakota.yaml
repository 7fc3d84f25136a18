# A Dakota analysis driver, unchanged: Dakota's problem 18, whose two fidelities differ in the factor of xi^3.
# The exact variance is 1/448.
apiVersion: mlmc.dev/v1alpha1
kind: MLMCRun
metadata:
  name: dakota
  annotations: {mlmc.dev/exact: "-1.4131781017"}
spec:
  model:
    image: busybox:1.37
    files:
      driver.sh: |
        awk '{ value[$2] = $1 }
             END { printf "%.17g response\n", -1.4131781017 + value["A"] * value["xi"] * value["xi"] * value["xi"] }' "$1" > "$2"
    command:
      run: [sh, driver.sh]
      dakota: standard
  inputs:
    - {name: xi, uniform: {lower: -0.5, upper: 0.5}}
  outputs:
    - {name: response, statistics: [{name: variance}]}
  levels:
    - parameters: {A: 0.7333333333333333}
    - parameters: {A: 1}
  target: {standardError: 0.003}
