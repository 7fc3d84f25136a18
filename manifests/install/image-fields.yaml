# Has `images` also rewrite the image that the operator gives to coordinators and workers.
images:
  - kind: Deployment
    path: spec/template/metadata/annotations/mlmc.dev\/image
