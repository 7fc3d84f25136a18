apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: studies
resources:
  - namespace.yaml
  - equal-budget.yaml
  - weak-scaling.yaml
