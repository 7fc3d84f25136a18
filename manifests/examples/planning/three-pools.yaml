# Each pool is best at other levels.
# Try: mlmc plan, and mlmc simulate --slots large-gpu=10 to see what 8 more GPUs would buy.
apiVersion: mlmc.dev/v1alpha1
kind: MLMCRun
metadata: {name: three-pools}
spec:
  target: {standardError: 0.01}
  levels:
    - prior: {variance: 1, slotSeconds: {cpu: 1, small-gpu: 0.8, large-gpu: 2}}
    - prior: {variance: 0.2, slotSeconds: {cpu: 8, small-gpu: 3, large-gpu: 4}}
    - prior: {variance: 0.03, slotSeconds: {cpu: 64, small-gpu: 12, large-gpu: 9}}
    - prior: {variance: 0.006, slotSeconds: {cpu: 512, small-gpu: 50, large-gpu: 20}}
  pools:
    - {name: cpu, slots: 64}
    - {name: small-gpu, slots: 8}
    - {name: large-gpu, slots: 2}
