# Codend on one server. Run ./configure HOST first; see docs/deployment.md.
name: codend

x-server: &server
  restart: unless-stopped
  logging: {driver: local}

x-service: &service
  <<: *server
  read_only: true
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  volumes: [/tmp]
  mem_limit: 1g
  stop_grace_period: 30s
  depends_on:
    postgres: {condition: service_healthy}
    kafka: {condition: service_healthy}
    keycloak: {condition: service_healthy}
  healthcheck:
    test: [CMD, bash, -c, "exec 3<>/dev/tcp/localhost/8080 && printf 'GET /q/health/ready HTTP/1.0\\r\\n\\r\\n' >&3 && head -1 <&3 | grep -q 200"]
    interval: 10s
    start_period: 2m

x-settings: &settings
  JAVA_TOOL_OPTIONS: -XX:MaxRAMPercentage=55 -XX:+UseCompactObjectHeaders -XX:+ExitOnOutOfMemoryError -Duser.home=/tmp
  QUARKUS_HTTP_HOST: 0.0.0.0
  QUARKUS_HTTP_PORT: "8080"
  KAFKA_BOOTSTRAP_SERVERS: kafka:9092
  CODEND_ISSUER: https://${CODEND_HOST:?run ./configure HOST first}/realms/codend
  QUARKUS_OIDC_AUTH_SERVER_URL: http://keycloak:8080/realms/codend

services:
  ingest:
    <<: *service
    image: ${CODEND_IMAGES:-codend}/codend-ingest:${CODEND_VERSION:-0.1.0}
    environment:
      <<: *settings
      CODEND_DB_URL: postgresql://postgres:5432/ingest
      CODEND_DB_USER: ingest
      CODEND_DB_PASSWORD: ${INGEST_PASSWORD:?}

  strata:
    <<: *service
    image: ${CODEND_IMAGES:-codend}/codend-strata:${CODEND_VERSION:-0.1.0}
    environment:
      <<: *settings
      CODEND_DB_URL: postgresql://postgres:5432/strata
      CODEND_DB_USER: strata
      CODEND_DB_PASSWORD: ${STRATA_PASSWORD:?}

  estimator:
    <<: *service
    image: ${CODEND_IMAGES:-codend}/codend-estimator:${CODEND_VERSION:-0.1.0}
    mem_limit: 2g
    environment:
      <<: *settings
      # It fails the study that exhausts its heap, and goes on.
      JAVA_TOOL_OPTIONS: -XX:MaxRAMPercentage=55 -XX:+UseCompactObjectHeaders -XX:NewRatio=5 -Duser.home=/tmp
      CODEND_DB_URL: postgresql://postgres:5432/estimator
      CODEND_DB_USER: estimator
      CODEND_DB_PASSWORD: ${ESTIMATOR_PASSWORD:?}

  report:
    <<: *service
    image: ${CODEND_IMAGES:-codend}/codend-report:${CODEND_VERSION:-0.1.0}
    environment:
      <<: *settings
      CODEND_DB_URL: postgresql://postgres:5432/report
      CODEND_DB_USER: report
      CODEND_DB_PASSWORD: ${REPORT_PASSWORD:?}
      CODEND_CLIENT_SECRET: ${CLIENT_SECRET:?}
      CODEND_COOKIE_SECRET: ${COOKIE_SECRET:?}
      CODEND_INGEST_URL: http://ingest:8080
      CODEND_STRATA_URL: http://strata:8080
      CODEND_ESTIMATOR_URL: http://estimator:8080
      QUARKUS_HTTP_PROXY_PROXY_ADDRESS_FORWARDING: "true"
      QUARKUS_HTTP_PROXY_ALLOW_X_FORWARDED: "true"
      QUARKUS_HTTP_PROXY_ENABLE_FORWARDED_HOST: "true"
      QUARKUS_OIDC_AUTHENTICATION_COOKIE_FORCE_SECURE: "true"
      CODEND_URL: https://${CODEND_HOST:?}
      # Alerts by email are off until .env has MAIL_FROM; see docs/alerts.md.
      QUARKUS_MAILER_FROM: ${MAIL_FROM:-}
      QUARKUS_MAILER_HOST: ${MAIL_HOST:-localhost}
      QUARKUS_MAILER_PORT: ${MAIL_PORT:-587}
      QUARKUS_MAILER_START_TLS: ${MAIL_START_TLS:-REQUIRED}
      QUARKUS_MAILER_TLS: ${MAIL_TLS:-false}
      QUARKUS_MAILER_USERNAME: ${MAIL_USERNAME:-}
      QUARKUS_MAILER_PASSWORD: ${MAIL_PASSWORD:-}

  proxy:
    <<: *server
    image: caddy:2
    ports: ["80:80", "443:443"]
    environment:
      CODEND_HOST: ${CODEND_HOST:?}
      CODEND_ADMIN_FROM: ${CODEND_ADMIN_FROM:-127.0.0.1}
    volumes:
      - ./Caddyfile:/etc/caddy/Caddyfile:ro
      - certificates:/data

  postgres:
    <<: *server
    image: postgres:17.12
    command: [postgres, --max_connections=200]
    shm_size: 256m
    environment:
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}
      INGEST_PASSWORD: ${INGEST_PASSWORD:?}
      STRATA_PASSWORD: ${STRATA_PASSWORD:?}
      ESTIMATOR_PASSWORD: ${ESTIMATOR_PASSWORD:?}
      REPORT_PASSWORD: ${REPORT_PASSWORD:?}
      KEYCLOAK_PASSWORD: ${KEYCLOAK_PASSWORD:?}
    volumes:
      - ./create-databases.sh:/docker-entrypoint-initdb.d/create-databases.sh:ro
      - postgres:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, which opens only once the databases exist.
      test: [CMD, pg_isready, --host=localhost, --username=postgres]
      interval: 5s
      start_period: 1m

  kafka:
    <<: *server
    image: apache/kafka:4.4.0
    environment:
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://localhost:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_NUM_PARTITIONS: "12"
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      # With one broker, an acknowledged event is safe only once it is on disk.
      KAFKA_LOG_FLUSH_INTERVAL_MESSAGES: "1"
      KAFKA_HEAP_OPTS: -Xmx512m
    volumes:
      - kafka:/var/lib/kafka/data
    healthcheck:
      test: [CMD, bash, -c, "exec 3<>/dev/tcp/localhost/9092"]
      interval: 5s
      start_period: 1m

  keycloak:
    <<: *server
    image: keycloak/keycloak:26.7.3
    command: [start, --import-realm]
    mem_limit: 1500m
    depends_on:
      postgres: {condition: service_healthy}
    environment:
      KC_DB: postgres
      KC_DB_URL: jdbc:postgresql://postgres:5432/keycloak
      KC_DB_USERNAME: keycloak
      KC_DB_PASSWORD: ${KEYCLOAK_PASSWORD:?}
      KC_DB_POOL_MAX_SIZE: "20"
      KC_CACHE: local
      KC_HOSTNAME: https://${CODEND_HOST:?}
      KC_HOSTNAME_BACKCHANNEL_DYNAMIC: "true"
      KC_HTTP_ENABLED: "true"
      KC_PROXY_HEADERS: xforwarded
      KC_HEALTH_ENABLED: "true"
      KC_BOOTSTRAP_ADMIN_USERNAME: admin
      KC_BOOTSTRAP_ADMIN_PASSWORD: ${KEYCLOAK_ADMIN_PASSWORD:?}
      CODEND_URL: https://${CODEND_HOST:?}
      CODEND_CLIENT_SECRET: ${CLIENT_SECRET:?}
    volumes:
      - ../keycloak/realm.json:/opt/keycloak/data/import/realm.json:ro
    healthcheck:
      test: [CMD, bash, -c, "exec 3<>/dev/tcp/localhost/9000 && printf 'GET /health/ready HTTP/1.0\\r\\n\\r\\n' >&3 && head -1 <&3 | grep -q 200"]
      interval: 10s
      start_period: 5m

volumes:
  certificates:
  kafka:
  postgres:
