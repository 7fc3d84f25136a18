# Copy to your cluster's folder. Set the url to your repository, and the image to the one that you pushed.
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
apiVersion: helm.toolkit.fluxcd.io/v2
kind: HelmRelease
metadata:
  name: mlmc-operator
  namespace: flux-system
spec:
  interval: 1h
  releaseName: mlmc-operator
  targetNamespace: mlmc-system
  install: {createNamespace: true}
  chart:
    spec:
      chart: ./helm/mlmc-operator
      sourceRef: {kind: GitRepository, name: studies}
  values:
    image: {repository: registry.example/mlmc}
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
  interval: 10m
  retryInterval: 1m
  # Ready once every study has succeeded. An edit is applied when this wait ends, so keep it short:
  # a study that outlasts it goes on, and is checked again.
  wait: true
  timeout: 2m
  # With prune, removing a file from Git deletes its results.
  prune: false
