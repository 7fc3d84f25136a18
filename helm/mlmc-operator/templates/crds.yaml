{{- /* Helm never upgrades what is in crds/, so the definitions are templates, and are kept on uninstall. */}}
{{- if .Values.crds.install }}
{{- range $path, $_ := .Files.Glob "definitions/*.yaml" }}
{{- $definition := $.Files.Get $path | fromYaml }}
{{- $_ := merge $definition.metadata (dict "annotations" (dict "helm.sh/resource-policy" "keep")) }}
---
{{ toYaml $definition }}
{{- end }}
{{- end }}
