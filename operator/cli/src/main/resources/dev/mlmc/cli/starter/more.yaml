  # The same seed gives the same samples.
  # seed: 7
  # Stop here even if the target is not reached.
  # budget: {time: 1h, slotHours: 10}
  # pools:
  #   - name: cpu
  #     slots: 4
  #     slotResources: {cpu: 1, memory: 1Gi}
  #     slotsPerSample: [1]
