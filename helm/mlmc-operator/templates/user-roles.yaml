{{- if and .Values.rbac.aggregateToDefaultRoles (not .Values.watchNamespaces) }}
{{- range $role, $verbs := dict "view" "get, list, watch" "edit" "create, update, patch, delete, deletecollection" }}
---
apiVersion: rbac.authorization.k8s.io/v1
kind: ClusterRole
metadata:
  name: {{ include "mlmc.name" $ }}-{{ $role }}
  labels: {{- include "mlmc.labels" $ | nindent 4 }}
    rbac.authorization.k8s.io/aggregate-to-{{ $role }}: "true"
rules:
  - apiGroups: [mlmc.dev]
    resources: [mlmcruns, mlmccampaigns]
    verbs: [{{ $verbs }}]
{{- end }}
{{- end }}
