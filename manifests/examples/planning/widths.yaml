# Few, long fine samples, which may take up to eight times their least slots.
# Try: mlmc simulate --compare --serial-fraction 0.02, with and without --time-spread 1.
apiVersion: mlmc.dev/v1alpha1
kind: MLMCRun
metadata: {name: widths}
spec:
  target: {samples: [4000, 600, 100, 10]}
  levels:
    - prior: {variance: 1, slotSeconds: {cpu: 40}}
    - prior: {variance: 0.15, slotSeconds: {cpu: 320}}
    - prior: {variance: 0.02, slotSeconds: {cpu: 2560}}
    - prior: {variance: 0.002, slotSeconds: {cpu: 30720}}
  pools:
    - name: cpu
      slots: 1024
      slotsPerSample: [1, 4, 8, 16]
      maxSlotsPerSample: [8, 32, 64, 128]
