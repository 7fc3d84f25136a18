# Channel flow on the Lassen supercomputer, from Table 2 of Adcock, Ye, Jofre and Iaccarino.
# Try: mlmc plan. Real-valued counts promise 29 s, but one finest sample takes 28,000 s on a GPU.
apiVersion: mlmc.dev/v1alpha1
kind: MLMCRun
metadata: {name: cpus-and-gpus}
spec:
  target: {standardError: 0.001}
  levels:
    - prior: {variance: 1.8e-4, slotSeconds: {cpu: 630, gpu: 640}}
    - prior: {variance: 1.6e-5, slotSeconds: {cpu: 4400, gpu: 2200}}
    - prior: {variance: 1.3e-6, slotSeconds: {cpu: 15000, gpu: 4600}}
    - prior: {variance: 1.1e-6, slotSeconds: {cpu: 74000, gpu: 12000}}
    - prior: {variance: 3.2e-7, slotSeconds: {cpu: 340000, gpu: 28000}}
  pools:
    - {name: cpu, slots: 34848}
    - {name: gpu, slots: 3168}
