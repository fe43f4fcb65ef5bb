{{- if .Values.ingress.enabled }}
{{- $routes := dict "/" "report" "/q/metrics" "closed" "/q/health" "closed" }}
{{- if .Values.keycloak.create }}
{{- $paths := list "/realms/codend" "/resources" }}
{{- if .Values.keycloak.created.exposeAdmin }}
{{- $paths = concat $paths (list "/admin" "/realms/master") }}
{{- end }}
{{- range $paths }}
{{- $_ := set $routes . "keycloak-service" }}
{{- end }}
{{- end }}
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: {{ .Release.Name }}
  labels: {{- include "codend.labels" . | nindent 4 }}
  annotations: {{- toYaml .Values.ingress.annotations | nindent 4 }}
spec:
  {{- with .Values.ingress.className }}
  ingressClassName: {{ . }}
  {{- end }}
  tls:
    - hosts: [{{ .Values.host | quote }}]
      secretName: {{ .Values.ingress.tlsSecret }}
  rules:
    - host: {{ .Values.host | quote }}
      http:
        paths:
          {{- range $path, $service := $routes }}
          - path: {{ $path }}
            pathType: Prefix
            backend:
              service: {name: {{ $.Release.Name }}-{{ $service }}, port: {number: 8080}}
          {{- end }}
---
# An Ingress cannot deny a path, so metrics and health are sent to a Service with no pods.
apiVersion: v1
kind: Service
metadata:
  name: {{ .Release.Name }}-closed
  labels: {{- include "codend.labels" . | nindent 4 }}
spec:
  ports:
    - {name: http, port: 8080}
{{- end }}
