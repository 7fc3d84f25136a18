apiVersion: v1
kind: Pod
metadata:
  name: {{ include "mlmc.name" . }}-test
  namespace: {{ .Release.Namespace | quote }}
  annotations:
    helm.sh/hook: test
    helm.sh/hook-delete-policy: before-hook-creation,hook-succeeded
spec:
  restartPolicy: Never
  automountServiceAccountToken: false
  {{- include "mlmc.pod" . | nindent 2 }}
  containers:
    - name: test
      {{- include "mlmc.container" . | nindent 6 }}
      command: [java, -cp, /app/libs/*, dev.mlmc.controller.telemetry.HealthCheck]
      args: ["http://{{ include "mlmc.name" . }}:8080/healthz"]
