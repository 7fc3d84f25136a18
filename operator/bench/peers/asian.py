"""Prints QMCPy's estimate of the gbm model's Asian option, to the RMSE given."""

import sys
from importlib import import_module

# Imported by name, so that checking this file's types does not need the peer.
qmcpy = import_module("qmcpy")

option = qmcpy.FinancialOption(
    qmcpy.IIDStdUniform(seed=1),
    option="ASIAN",
    volatility=0.2,
    start_price=100,
    strike_price=100,
    interest_rate=0.05,
)
estimate, _ = qmcpy.CubMLMC(option, rmse_tol=float(sys.argv[1])).integrate()
print(float(estimate))
