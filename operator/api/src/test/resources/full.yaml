# Every kind of field.
apiVersion: mlmc.dev/v1alpha1
kind: MLMCRun
metadata:
  name: reservoir
  labels: {team: flow}
spec:
  seed: 9007199254740991
  model:
    image: registry.example/reservoir:1.4
    files:
      solve.sh: |
        # débit 😀
        echo "$1"
    command:
      run: [sh, solve.sh, $(cells), $(porosity), $(seed)]
  inputs:
    - {name: porosity, uniform: {lower: 0.1, upper: 0.3}}
    - {name: noise, normal: {mean: 0, standardDeviation: 1}, size: 16}
  outputs:
    - {name: flux, statistics: [{name: variance}, {name: quantile, at: 0.95}]}
  levels:
    - parameters: {cells: 16, tolerance: 1e-30, solver: {name: cg, steps: [1, 2.5]}}
    - parameters: {cells: 10000000}
      prior: {variance: 1.3e-6, bias: 0.002, slotSeconds: {cpu: 15000, gpu: 4600}}
  pools:
    - name: cpu
      slotsPerSample: [1, 4]
    - name: gpu
      slots: 8
      slotResources: {nvidia.com/gpu: 1, cpu: 0.5, memory: 16Gi}
      nodeSelector: {pool: gpu}
      tolerations: [{key: nvidia.com/gpu, operator: Exists, effect: NoExecute, tolerationSeconds: 60}]
      affinity:
        nodeAffinity:
          requiredDuringSchedulingIgnoredDuringExecution:
            nodeSelectorTerms: [{matchExpressions: [{key: zone, operator: In, values: [a]}]}]
      env: [{name: LICENCE, valueFrom: {secretKeyRef: {name: licence, key: server}}}]
      volumes: [{name: scratch, emptyDir: {}}, {name: memory, emptyDir: {sizeLimit: 1Gi}}]
      volumeMounts: [{name: scratch, mountPath: /scratch}]
  scheduling: {dispatch: levelDynamic}
  target: {rmse: 1e-3}
  budget: {time: 1h30m, slotHours: 500}
