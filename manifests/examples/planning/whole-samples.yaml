# The model problem of Pauli and Arbenz: on level l the work is 8^l, and the bias and the deviation of a
# correction are 2^-l. Try: mlmc plan. It finds that the three coarsest levels cost more than they save.
apiVersion: mlmc.dev/v1alpha1
kind: MLMCRun
metadata: {name: whole-samples}
spec:
  target: {rmse: 0.02}
  levels:
    - prior: {variance: 0.01, outputVariance: 0.01, bias: 1.0, slotSeconds: {cpu: 1}}
    - prior: {variance: 0.25, outputVariance: 0.01, bias: 0.5, slotSeconds: {cpu: 8}}
    - prior: {variance: 0.0625, outputVariance: 0.01, bias: 0.25, slotSeconds: {cpu: 64}}
    - prior: {variance: 0.015625, outputVariance: 0.01, bias: 0.125, slotSeconds: {cpu: 512}}
    - prior: {variance: 0.00390625, outputVariance: 0.01, bias: 0.0625, slotSeconds: {cpu: 4096}}
    - prior: {variance: 0.0009765625, outputVariance: 0.01, bias: 0.03125, slotSeconds: {cpu: 32768}}
    - prior: {variance: 0.000244140625, outputVariance: 0.01, bias: 0.015625, slotSeconds: {cpu: 262144}}
    - prior: {variance: 0.00006103515625, outputVariance: 0.01, bias: 0.0078125, slotSeconds: {cpu: 2097152}}
  pools:
    - {name: cpu, slots: 1}
