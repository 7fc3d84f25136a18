apiVersion: v1
kind: Namespace
metadata:
  name: mlmc-system
  labels:
    pod-security.kubernetes.io/enforce: restricted
