apiVersion: v1
kind: Namespace
metadata:
  name: studies
  labels:
    pod-security.kubernetes.io/enforce: restricted
