model: The simulator. An image is used on a cluster only, and needs no Java.
inputs: What is random. Both halves of a sample, fine and coarse, get the same values.
outputs: What the simulator returns, in order.
levels: Coarsest first. Finer levels are used only as far as the target needs them.
pools: Where samples run. A pod has slotsPerSample slots, by level; the last entry repeats.
target: When to stop. One of rmse, relativeRmse, standardError, or samples per level.
