controllerManager:
  manager:
    image: {repository: localhost:5000/kueue, tag: latest}
    resources:
      requests: {cpu: 50m}
  readinessProbe: {initialDelaySeconds: 1, periodSeconds: 1, timeoutSeconds: 5, failureThreshold: 30}
  livenessProbe: {timeoutSeconds: 10}
