# Copy to your cluster's folder. Set the url to your repository.
apiVersion: source.toolkit.fluxcd.io/v1
kind: GitRepository
metadata:
  name: studies
  namespace: flux-system
spec:
  url: https://git.example/studies.git
  ref: {branch: main}
  interval: 1m
---
apiVersion: kustomize.toolkit.fluxcd.io/v1
kind: Kustomization
metadata:
  name: mlmc-operator
  namespace: flux-system
spec:
  sourceRef: {kind: GitRepository, name: studies}
  path: ./manifests/gitops/operator
  interval: 1h
  wait: true
  timeout: 5m
  # Pruning the CRDs would delete every run.
  prune: false
---
# Studies have a Kustomization of their own, so that a long one holds up nothing else.
apiVersion: kustomize.toolkit.fluxcd.io/v1
kind: Kustomization
metadata:
  name: studies
  namespace: flux-system
spec:
  sourceRef: {kind: GitRepository, name: studies}
  path: ./manifests/gitops/studies
  dependsOn: [{name: mlmc-operator}]
  interval: 10m
  retryInterval: 30s
  # Ready once every study has succeeded. An edit is applied when this wait ends, so keep it short:
  # a study that outlasts it goes on, and is checked again.
  wait: true
  timeout: 2m
  # With prune, removing a file from Git deletes its results.
  prune: false
