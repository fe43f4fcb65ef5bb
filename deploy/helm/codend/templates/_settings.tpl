{{/* One service's settings that are not secret. Takes (list $ name). */}}
{{- define "codend.settings" -}}
{{- $ := first . }}
{{- $name := last . }}
{{- $to := include "codend.connections" $ | fromYaml }}
{{- $database := printf "postgresql://%s:%d/%s" $to.postgres.host (int $to.postgres.port) (get $.Values.services $name).database }}
{{- /* The estimator fails the study that exhausts its heap, and goes on. */}}
JAVA_TOOL_OPTIONS: -XX:MaxRAMPercentage=55 -XX:+UseCompactObjectHeaders -XX:{{ ternary "-" "+" (eq $name "estimator") }}ExitOnOutOfMemoryError{{ if eq $name "estimator" }} -XX:NewRatio=5{{ end }} -Duser.home=/tmp
QUARKUS_HTTP_HOST: 0.0.0.0
QUARKUS_HTTP_PORT: "8080"

CODEND_DB_URL: {{ $database }}
QUARKUS_DATASOURCE_REACTIVE_POSTGRESQL_SSL_MODE: {{ $to.postgres.sslMode }}
{{- if $to.postgres.caSecret }}
QUARKUS_DATASOURCE_JDBC_URL: jdbc:{{ $database }}?sslmode=verify-full&sslrootcert=/etc/codend/postgres/ca.crt
QUARKUS_DATASOURCE_REACTIVE_TRUST_CERTIFICATE_PEM: "true"
QUARKUS_DATASOURCE_REACTIVE_TRUST_CERTIFICATE_PEM_CERTS: /etc/codend/postgres/ca.crt
QUARKUS_DATASOURCE_REACTIVE_HOSTNAME_VERIFICATION_ALGORITHM: HTTPS
{{- else }}
QUARKUS_DATASOURCE_JDBC_URL: jdbc:{{ $database }}?sslmode={{ $to.postgres.sslMode }}
{{- if eq $to.postgres.sslMode "require" }}
QUARKUS_DATASOURCE_REACTIVE_TRUST_ALL: "true"
{{- end }}
{{- end }}

KAFKA_BOOTSTRAP_SERVERS: {{ $to.kafka.bootstrapServers | quote }}
KAFKA_SECURITY_PROTOCOL: {{ if $to.kafka.saslMechanism }}SASL_{{ end }}{{ ternary "SSL" "PLAINTEXT" $to.kafka.tls }}
{{- with $to.kafka.saslMechanism }}
KAFKA_SASL_MECHANISM: {{ . }}
{{- end }}
{{- if $to.kafka.caSecret }}
KAFKA_SSL_TRUSTSTORE_TYPE: PEM
KAFKA_SSL_TRUSTSTORE_LOCATION: /etc/codend/kafka/ca.crt
{{- end }}

CODEND_ISSUER: {{ $to.keycloak.issuer | quote }}
CODEND_ROLES_CLAIM: {{ $.Values.keycloak.rolesClaim | quote }}
{{- with $to.keycloak.inside }}
QUARKUS_OIDC_AUTH_SERVER_URL: {{ . }}
{{- end }}
{{- if $to.keycloak.caSecret }}
QUARKUS_TLS_KEYCLOAK_TRUST_STORE_PEM_CERTS: /etc/codend/keycloak/ca.crt
QUARKUS_OIDC_TLS_TLS_CONFIGURATION_NAME: keycloak
{{- end }}

{{- with $.Values.tracingEndpoint }}
QUARKUS_OTEL_SDK_DISABLED: "false"
QUARKUS_OTEL_EXPORTER_OTLP_ENDPOINT: {{ . | quote }}
{{- end }}

{{- if eq $name "report" }}
{{- range list "ingest" "strata" "estimator" }}
CODEND_{{ upper . }}_URL: http://{{ $.Release.Name }}-{{ . }}:8080
{{- end }}
CODEND_MANAGEMENT_PORT: "9000"
QUARKUS_HTTP_PROXY_PROXY_ADDRESS_FORWARDING: "true"
QUARKUS_HTTP_PROXY_ALLOW_X_FORWARDED: "true"
QUARKUS_HTTP_PROXY_ENABLE_FORWARDED_HOST: "true"
QUARKUS_OIDC_AUTHENTICATION_COOKIE_FORCE_SECURE: "true"
CODEND_URL: https://{{ $.Values.host }}
{{- if ($.Values.mail).host }}
QUARKUS_MAILER_HOST: {{ $.Values.mail.host | quote }}
QUARKUS_MAILER_PORT: {{ $.Values.mail.port | quote }}
QUARKUS_MAILER_FROM: {{ required "mail.host needs mail.from, the sender's address" $.Values.mail.from | quote }}
QUARKUS_MAILER_START_TLS: {{ ternary "REQUIRED" "DISABLED" (eq $.Values.mail.security "starttls") }}
QUARKUS_MAILER_TLS: {{ eq $.Values.mail.security "tls" | quote }}
{{- end }}
{{- end }}
{{- end }}

{{/* One service's secret settings, each as the Secret and key that hold it. Takes (list $ name). */}}
{{- define "codend.secrets" -}}
{{- $ := first . }}
{{- $service := get $.Values.services (last .) }}
{{- $kafka := (include "codend.connections" $ | fromYaml).kafka }}
CODEND_DB_USER: {name: {{ $service.databaseSecret }}, key: username}
CODEND_DB_PASSWORD: {name: {{ $service.databaseSecret }}, key: password}
{{- if $kafka.saslMechanism }}
KAFKA_SASL_JAAS_CONFIG: {name: {{ required "kafka.saslMechanism needs kafka.saslSecret" $kafka.saslSecret }}, key: sasl.jaas.config}
{{- end }}
{{- if eq (last .) "report" }}
CODEND_CLIENT_SECRET: {name: {{ $.Values.dashboardSecret }}, key: client-secret}
CODEND_COOKIE_SECRET: {name: {{ $.Values.dashboardSecret }}, key: cookie-secret}
{{- with ($.Values.mail).secret }}
QUARKUS_MAILER_USERNAME: {name: {{ . }}, key: username}
QUARKUS_MAILER_PASSWORD: {name: {{ . }}, key: password}
{{- end }}
{{- end }}
{{- end }}
