# The amplitude of a sound pulse that has crossed a square of lognormal density.
apiVersion: mlmc.dev/v1alpha1
kind: MLMCRun
metadata: {name: acoustic}
spec:
  model:
    builtin:
      name: acoustic
      parameters: {order: 4, stepper: leapfrog}
  target: {relativeRmse: 0.002}
