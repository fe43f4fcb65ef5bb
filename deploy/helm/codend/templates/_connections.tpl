{{/* How to reach each server, whether it exists already or the chart creates it. */}}
{{- define "codend.connections" -}}
{{- $release := .Release.Name }}
{{- if .Values.kafka.create }}
kafka:
  bootstrapServers: {{ $release }}-events-kafka-bootstrap:9093
  tls: true
  caSecret: {{ $release }}-events-cluster-ca-cert
  saslMechanism: SCRAM-SHA-512
  saslSecret: {{ $release }}-events-user
{{- else }}
kafka: {{ toJson .Values.kafka }}
{{- end }}
{{- if .Values.postgres.create }}
postgres:
  host: {{ $release }}-postgres-rw
  port: 5432
  sslMode: verify-full
  caSecret: {{ $release }}-postgres-ca
{{- else }}
{{- if and (eq .Values.postgres.sslMode "verify-full") (not .Values.postgres.caSecret) }}
{{- fail "postgres.sslMode verify-full needs postgres.caSecret, with the authority that signed the server's certificate" }}
{{- end }}
postgres:
  host: {{ .Values.postgres.host | quote }}
  port: {{ .Values.postgres.port }}
  sslMode: {{ .Values.postgres.sslMode }}
  caSecret: {{ ternary .Values.postgres.caSecret "" (eq .Values.postgres.sslMode "verify-full") | quote }}
{{- end }}
{{- if .Values.keycloak.create }}
keycloak:
  issuer: https://{{ .Values.host }}/realms/codend
  inside: http://{{ $release }}-keycloak-service:8080/realms/codend
{{- else }}
keycloak: {{ toJson .Values.keycloak }}
{{- end }}
{{- end }}
