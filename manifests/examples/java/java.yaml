# A Java model from a jar: the spring of ../python.yaml. Make the jar with ./build.
# For a cluster, build it into an image of your own, or hand it to this stock image first:
#   kubectl create configmap spring --from-file=target/spring.jar
apiVersion: mlmc.dev/v1alpha1
kind: MLMCRun
metadata:
  name: java
  annotations: {mlmc.dev/exact: "12.31774"}
spec:
  model:
    image: busybox:1.37
    java: {jar: target/spring.jar, className: Spring, parameters: {mass: 1.5}}
  inputs:
    - {name: stiffness, beta: {alpha: 3, beta: 2, lower: 1, upper: 3.5}}
  outputs:
    - {name: displacement}
  levels:
    - parameters: {steps: 10}
    - parameters: {steps: 20}
    - parameters: {steps: 40}
    - parameters: {steps: 80}
    - parameters: {steps: 160}
    - parameters: {steps: 320}
    - parameters: {steps: 640}
  pools:
    - name: cpu
      volumes: [{name: jar, configMap: {name: spring}}]
      volumeMounts: [{name: jar, mountPath: /target}]
  target: {rmse: 0.01}
