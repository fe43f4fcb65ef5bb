{{/* Selects the pods of all four services, and none that an operator makes. */}}
{{- define "codend.pods" -}}
codend.org/release: {{ .Release.Name | quote }}
{{- end }}

{{/* Selects one service's pods. Takes (list $ name). */}}
{{- define "codend.selector" -}}
{{ include "codend.pods" (first .) }}
app.kubernetes.io/component: {{ last . }}
{{- end }}

{{- define "codend.labels" -}}
app.kubernetes.io/name: {{ .Chart.Name }}
app.kubernetes.io/instance: {{ .Release.Name | quote }}
app.kubernetes.io/version: {{ .Chart.AppVersion | quote }}
app.kubernetes.io/managed-by: {{ .Release.Service }}
{{- end }}
