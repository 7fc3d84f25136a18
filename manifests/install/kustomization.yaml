apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - namespace.yaml
  - operator.yaml
images:
  - name: mlmc
    newName: localhost:5000/mlmc # where images/build pushed it
configurations:
  - image-fields.yaml
