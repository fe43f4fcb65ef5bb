{{- if .Values.kafka.create }}
{{- $cluster := printf "%s-events" .Release.Name }}
{{- $kafka := .Values.kafka.created }}
{{- $copies := min 3 $kafka.replicas }}
apiVersion: kafka.strimzi.io/v1
kind: Kafka
metadata:
  name: {{ $cluster }}
  labels: {{- include "codend.labels" . | nindent 4 }}
spec:
  kafka:
    listeners:
      - name: tls
        port: 9093
        type: internal
        tls: true
        authentication: {type: scram-sha-512}
        networkPolicyPeers:
          - podSelector: {}
    config:
      auto.create.topics.enable: false
      default.replication.factor: {{ $copies }}
      offsets.topic.replication.factor: {{ $copies }}
      min.insync.replicas: {{ max 1 (sub $copies 1) }}
  entityOperator:
    topicOperator: {}
    userOperator: {}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaNodePool
metadata:
  name: {{ $cluster }}
  labels:
    strimzi.io/cluster: {{ $cluster }}
    {{- include "codend.labels" . | nindent 4 }}
spec:
  replicas: {{ $kafka.replicas }}
  roles: [controller, broker]
  storage: {type: persistent-claim, size: {{ $kafka.storage }}, deleteClaim: false}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: {{ $cluster }}-user
  labels:
    strimzi.io/cluster: {{ $cluster }}
    {{- include "codend.labels" . | nindent 4 }}
spec:
  authentication: {type: scram-sha-512}
{{- range list "submissions" "receipts" "stratified" "estimates" "patches" "alerts" "rebuilds" }}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: {{ $cluster }}-{{ . }}
  labels:
    strimzi.io/cluster: {{ $cluster }}
    {{- include "codend.labels" $ | nindent 4 }}
spec:
  topicName: codend.{{ . }}
  partitions: {{ $kafka.partitions }}
  replicas: {{ $copies }}
{{- end }}
{{- end }}
