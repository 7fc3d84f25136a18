# The end value of a geometric Brownian motion is lognormal, so every statistic has a closed form:
# mean 105.127, variance 451.03, exceedance 0.22315, quantile 143.185, cvar 156.113.
apiVersion: mlmc.dev/v1alpha1
kind: MLMCRun
metadata: {name: tail-risk}
spec:
  model:
    builtin: {name: gbm, parameters: {payoff: terminal}}
  outputs:
    - name: value
      statistics:
        - {name: variance}
        - {name: exceedance, at: 120}
        - {name: quantile, at: 0.95}
        - {name: cvar, at: 0.95}
        - {name: distribution}
  target:
    rmse: 0.1
    statistic: {name: cvar, at: 0.95}
