# Set repoURL to your repository.
apiVersion: argoproj.io/v1alpha1
kind: Application
metadata:
  name: mlmc-operator
  namespace: argocd
spec:
  project: default
  source:
    repoURL: https://git.example/studies.git
    targetRevision: main
    path: manifests/gitops/operator
  destination: {server: https://kubernetes.default.svc, namespace: mlmc-system}
  syncPolicy:
    automated: {selfHeal: true}
    syncOptions: [ServerSideApply=true]
---
apiVersion: argoproj.io/v1alpha1
kind: Application
metadata:
  name: studies
  namespace: argocd
spec:
  project: default
  source:
    repoURL: https://git.example/studies.git
    targetRevision: main
    path: manifests/gitops/studies
  destination: {server: https://kubernetes.default.svc, namespace: studies}
  syncPolicy:
    # With prune, removing a file from Git deletes its results.
    automated: {selfHeal: true, prune: false}
    # The first sync may come before the operator's CRDs.
    retry: {limit: 5}
    syncOptions: [SkipDryRunOnMissingResource=true]
