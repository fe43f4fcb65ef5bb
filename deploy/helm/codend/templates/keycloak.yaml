{{- if .Values.keycloak.create }}
{{- if not .Values.postgres.create }}
{{- fail "keycloak.create needs postgres.create, for Keycloak's own database" }}
{{- end }}
{{- $keycloak := .Values.keycloak.created }}
{{- $address := printf "https://%s" .Values.host }}
apiVersion: k8s.keycloak.org/v2beta1
kind: Keycloak
metadata:
  name: {{ .Release.Name }}-keycloak
  labels: {{- include "codend.labels" . | nindent 4 }}
spec:
  instances: {{ $keycloak.instances }}
  db:
    vendor: postgres
    url: jdbc:postgresql://{{ .Release.Name }}-postgres-rw:5432/keycloak?sslmode=require
    usernameSecret: {name: {{ $keycloak.databaseSecret }}, key: username}
    passwordSecret: {name: {{ $keycloak.databaseSecret }}, key: password}
    poolMaxSize: 20
  # Tokens name the public host, while the services fetch keys inside the cluster.
  hostname: {hostname: {{ $address | quote }}, backchannelDynamic: true}
  http: {httpEnabled: true}
  proxy: {headers: xforwarded}
  ingress: {enabled: false}
  {{- if .Values.networkPolicy.enabled }}
  networkPolicy:
    enabled: true
    http:
      - podSelector: {}
      {{- toYaml .Values.networkPolicy.ingressFrom | nindent 6 }}
  {{- end }}
---
apiVersion: k8s.keycloak.org/v2beta1
kind: KeycloakRealmImport
metadata:
  name: {{ .Release.Name }}-realm
  labels: {{- include "codend.labels" . | nindent 4 }}
spec:
  keycloakCRName: {{ .Release.Name }}-keycloak
  placeholders:
    CODEND_CLIENT_SECRET:
      secret: {name: {{ .Values.dashboardSecret }}, key: client-secret}
  realm: {{- .Files.Get "realm.json" | replace "${CODEND_URL}" $address | fromJson | toYaml | nindent 4 }}
{{- end }}
