apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - ../../install
images:
  - name: localhost:5000/mlmc
    newName: registry.example/mlmc # where images/build pushed it
