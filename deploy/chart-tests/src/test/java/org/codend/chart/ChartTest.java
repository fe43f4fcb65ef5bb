package org.codend.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.codend.chart.Checkout.ROOT;
import static org.codend.chart.Checkout.SERVICES;

import com.marcnuri.helm.Helm;
import com.marcnuri.helm.LintResult;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.GenericKubernetesResource;
import io.fabric8.kubernetes.api.model.LabelSelector;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.gatewayapi.v1.HTTPRoute;
import io.fabric8.kubernetes.api.model.networking.v1.Ingress;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicy;
import io.fabric8.kubernetes.api.model.policy.v1.PodDisruptionBudget;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.codend.model.Json;
import org.codend.model.events.Topic;
import org.junit.jupiter.api.Test;

class ChartTest {
  private static final RenderedChart EXISTING = RenderedChart.of(ROOT, "{}");
  private static final RenderedChart CREATED =
      RenderedChart.of(
          ROOT,
          "{host: bycatch.example.org, kafka: {create: true}, postgres: {create: true}, keycloak: {create: true}}");

  @Test
  void passesHelmsStrictLint() {
    LintResult result = new Helm(ROOT.resolve("deploy/helm/codend")).lint().strict().call();

    assertThat(result.isFailed()).as("%s", result.getMessages()).isFalse();
  }

  @Test
  void parsingRefusesWhatAClusterWould() throws Exception {
    String service = "apiVersion: v1\nkind: Service\nspec:\n  ports: [{port: 80}]\n";

    assertThat(RenderedChart.parse(service).all(Service.class)).hasSize(1);
    assertThatThrownBy(() -> RenderedChart.parse(service.replace("port:", "prot:")))
        .hasMessageContaining("ServicePort has no field [prot]");
    assertThatThrownBy(() -> RenderedChart.parse(service.replace("80", "http")))
        .hasStackTraceContaining("http");
    assertThatThrownBy(() -> RenderedChart.parse(service + "kind: Service"))
        .hasMessageContaining("Duplicate field");
  }

  @Test
  void onlyTheOperatorsResourcesLackAModel() {
    assertThat(EXISTING.all(GenericKubernetesResource.class)).isEmpty();
    assertThat(
            CREATED.all(GenericKubernetesResource.class).stream()
                .map(GenericKubernetesResource::getApiVersion)
                .distinct())
        .containsExactlyInAnyOrder(
            "kafka.strimzi.io/v1", "postgresql.cnpg.io/v1", "k8s.keycloak.org/v2beta1");
  }

  @Test
  void runsEachImageConfinedAndWithItsSettings() {
    for (String service : SERVICES) {
      Container container = EXISTING.container(service);
      Map<String, String> environment = EXISTING.environment(service, secret -> "from " + secret);

      assertThat(container.getImage()).isEqualTo(Checkout.image(service));
      assertThat(Checkout.configuration(service))
          .contains(
              "quarkus.jib.user=" + EXISTING.pod(service).getSecurityContext().getRunAsUser());
      assertThat(EXISTING.pod(service).getSecurityContext().getRunAsNonRoot()).isTrue();
      assertThat(container.getSecurityContext().getReadOnlyRootFilesystem()).isTrue();
      assertThat(container.getResources().getLimits()).containsKey("memory");
      assertThat(environment.keySet()).containsAll(Checkout.requiredSettings(service));
      assertThat(environment).containsEntry("KAFKA_SECURITY_PROTOCOL", "SASL_SSL");
      environment.forEach((name, value) ->
          assertThat(value.startsWith("from "))
              .as(name)
              .isEqualTo(name.matches(".*(SECRET|PASSWORD|USER|JAAS_CONFIG)")));
    }
  }

  @Test
  void mailIsOffUntilItHasAServerAndASender() {
    RenderedChart mailing =
        RenderedChart.of(
            ROOT,
            "{mail: {host: smtp.example.org, port: 465, security: tls, from: codend@example.org, secret: mail}}");

    assertThat(EXISTING.environment("report", secret -> secret))
        .doesNotContainKey("QUARKUS_MAILER_FROM");
    assertThat(mailing.environment("report", secret -> secret))
        .containsEntry("QUARKUS_MAILER_FROM", "codend@example.org")
        .containsEntry("QUARKUS_MAILER_PORT", "465")
        .containsEntry("QUARKUS_MAILER_TLS", "true")
        .containsEntry("QUARKUS_MAILER_PASSWORD", "mail/password")
        .containsEntry("CODEND_URL", "https://codend.example.org");
    assertThatThrownBy(() -> RenderedChart.of(ROOT, "{mail: {host: smtp.example.org}}"))
        .hasMessageContaining("mail.host needs mail.from");
  }

  @Test
  void everySelectorFindsItsOwnServiceAlone() {
    Map<String, List<String>> own =
        SERVICES.stream()
            .collect(Collectors.toMap(name -> "codend-" + name, name -> List.of("codend-" + name)));

    assertThat(
            EXISTING.all(Service.class).stream()
                .filter(service -> !service.getSpec().getSelector().isEmpty())
                .collect(
                    Collectors.toMap(
                        service -> service.getMetadata().getName(),
                        service ->
                            selected(
                                new LabelSelector(List.of(), service.getSpec().getSelector())))))
        .isEqualTo(own);
    assertThat(
            EXISTING.all(PodDisruptionBudget.class).stream()
                .collect(
                    Collectors.toMap(
                        budget -> budget.getMetadata().getName(),
                        budget -> selected(budget.getSpec().getSelector()))))
        .isEqualTo(own);
    assertThat(
            EXISTING.all(NetworkPolicy.class).stream()
                .collect(
                    Collectors.toMap(
                        policy -> policy.getMetadata().getName(),
                        policy -> selected(policy.getSpec().getPodSelector()))))
        .isEqualTo(own);
  }

  @Test
  void onlyReportIsOpenToTheIngress() {
    for (NetworkPolicy policy : EXISTING.all(NetworkPolicy.class)) {
      List<String> callers =
          policy.getSpec().getIngress().stream()
              .flatMap(rule -> rule.getFrom().stream())
              .flatMap(peer ->
                  peer.getPodSelector() == null
                      ? peer.getNamespaceSelector().getMatchLabels().values().stream()
                      : selected(peer.getPodSelector()).stream())
              .toList();

      assertThat(callers)
          .containsExactly(
              policy.getMetadata().getName().equals("codend-report")
                  ? "ingress-nginx"
                  : "codend-report",
              "monitoring");
    }
  }

  @Test
  void servesEverythingOnOneHostButKeycloaksConsole() {
    var ingress = CREATED.all(Ingress.class).get(0).getSpec();

    assertThat(ingress.getTls().get(0).getHosts())
        .containsExactly(ingress.getRules().get(0).getHost());
    assertThat(ingress.getRules().get(0).getHttp().getPaths())
        .extracting(path -> path.getPath() + " " + path.getBackend().getService().getName())
        .containsExactlyInAnyOrder(
            "/ codend-report",
            "/realms/codend codend-keycloak-service",
            "/resources codend-keycloak-service");
  }

  @Test
  void aGatewayRouteLeadsWhereTheIngressDoesAndOutlastsAnUpload() {
    RenderedChart chart =
        RenderedChart.of(
            ROOT,
            "{gateway: {enabled: true, parentRefs: [{name: public}]}, ingress: {enabled: false}, postgres: {create: true}, keycloak: {create: true}}");
    var route = chart.all(HTTPRoute.class).get(0).getSpec();

    assertThat(chart.all(Ingress.class)).isEmpty();
    assertThat(route.getHostnames()).containsExactly("codend.example.org");
    assertThat(route.getRules().get(0).getTimeouts().getRequest()).isEqualTo("1h");
    assertThat(route.getRules())
        .extracting(rule ->
            rule.getMatches().get(0).getPath().getValue()
                + " "
                + rule.getBackendRefs().get(0).getName())
        .containsExactly(
            "/ codend-report",
            "/realms/codend codend-keycloak-service",
            "/resources codend-keycloak-service");
    assertThatThrownBy(() -> RenderedChart.of(ROOT, "gateway: {enabled: true}"))
        .hasMessageContaining("needs gateway.parentRefs");
  }

  @Test
  void aCommitWaitsForAStandbyAndOneMayBeDown() {
    assertThat(custom("Cluster").<String>get("spec", "postgresql", "synchronous", "dataDurability"))
        .isEqualTo("required");
    assertThat(custom("Cluster").<Integer>get("spec", "instances")).isEqualTo(3);
  }

  @Test
  void takesEveryValueOfTheFirstRelease() throws IOException {
    String values =
        Files.readString(
            ROOT.resolve("deploy/system-tests/src/test/resources/released/values.yaml"));

    assertThat(RenderedChart.of(ROOT, values).all(Deployment.class)).hasSameSizeAs(SERVICES);
  }

  @Test
  void createsWhatTheServicesConnectTo() {
    Map<String, String> report = CREATED.environment("report", secret -> secret);

    assertThat(specs("KafkaTopic", "topicName"))
        .containsExactlyInAnyOrder(
            Topic.SUBMISSIONS.name(),
            Topic.RECEIPTS.name(),
            Topic.STRATIFIED.name(),
            Topic.ESTIMATES.name(),
            Topic.PATCHES.name(),
            Topic.ALERTS.name(),
            Topic.REBUILDS.name());
    assertThat(specs("Database", "name")).containsAll(SERVICES).contains("keycloak");
    assertThat(report)
        .containsEntry(
            "KAFKA_BOOTSTRAP_SERVERS",
            custom("Kafka").getMetadata().getName() + "-kafka-bootstrap:9093")
        .containsEntry(
            "KAFKA_SASL_JAAS_CONFIG",
            custom("KafkaUser").getMetadata().getName() + "/sasl.jaas.config")
        .containsEntry(
            "CODEND_DB_URL",
            "postgresql://" + custom("Cluster").getMetadata().getName() + "-rw:5432/report")
        .containsEntry(
            "CODEND_ISSUER",
            custom("Keycloak").get("spec", "hostname", "hostname") + "/realms/codend");
  }

  @Test
  void importsTheProductionRealmWithEveryPlaceholderFilled() {
    GenericKubernetesResource realmImport = custom("KeycloakRealmImport");
    String realm = Json.text(realmImport.get("spec", "realm"));

    assertThat(realm).contains("https://bycatch.example.org/*").doesNotContain("\"users\"");
    assertThat(realmImport.<Map<String, ?>>get("spec", "placeholders").keySet())
        .containsExactlyElementsOf(Checkout.found("\\$\\{([A-Z_]+)}", realm));
  }

  @Test
  void rendersEveryOption() {
    RenderedChart chart =
        RenderedChart.of(
            ROOT,
            """
            image: {prefix: agency, tag: "7", pullSecrets: [pull]}
            ingress: {className: traefik}
            services: {strata: {env: {JAVA_TOOL_OPTIONS: -Xmx3g}}}
            kafka: {caSecret: kafka-ca, saslMechanism: ""}
            postgres: {sslMode: require}
            keycloak: {caSecret: agency-ca}
            networkPolicy: {monitoringFrom: [], egress: [{to: [{ipBlock: {cidr: 192.0.2.0/24}}]}]}
            tracingEndpoint: http://collector:4317
            runAsUser: null
            tolerations: [{key: batch, operator: Exists}]
            """);

    assertThat(chart.container("strata").getImage()).isEqualTo("agency/codend-strata:7");
    assertThat(chart.environment("strata", secret -> secret))
        .containsEntry("JAVA_TOOL_OPTIONS", "-Xmx3g")
        .containsEntry("KAFKA_SECURITY_PROTOCOL", "SSL")
        .doesNotContainKey("KAFKA_SASL_JAAS_CONFIG");
    assertThat(chart.container("strata").getVolumeMounts())
        .extracting("mountPath")
        .containsExactly("/tmp", "/etc/codend/kafka", "/etc/codend/keycloak");
    assertThat(chart.pod("strata").getSecurityContext().getRunAsUser()).isNull();
    assertThat(chart.all(NetworkPolicy.class))
        .allSatisfy(policy -> assertThat(policy.getSpec().getEgress()).hasSize(3));
  }

  @Test
  void refusesValuesThatCannotWork() {
    assertThatThrownBy(() -> RenderedChart.of(ROOT, "kafka: {bootstrapServer: a}"))
        .hasMessageContaining("bootstrapServer");
    assertThatThrownBy(() -> RenderedChart.of(ROOT, "keycloak: {create: true}"))
        .hasMessageContaining("needs postgres.create");
    assertThatThrownBy(() -> RenderedChart.of(ROOT, "postgres: {caSecret: ''}"))
        .hasMessageContaining("needs postgres.caSecret");
  }

  private static List<String> selected(LabelSelector selector) {
    return EXISTING.all(Deployment.class).stream()
        .filter(deployment ->
            deployment
                .getSpec()
                .getTemplate()
                .getMetadata()
                .getLabels()
                .entrySet()
                .containsAll(selector.getMatchLabels().entrySet()))
        .map(deployment -> deployment.getMetadata().getName())
        .toList();
  }

  private static Stream<GenericKubernetesResource> customs(String kind) {
    return CREATED.all(GenericKubernetesResource.class).stream()
        .filter(resource -> resource.getKind().equals(kind));
  }

  private static GenericKubernetesResource custom(String kind) {
    return customs(kind).findFirst().orElseThrow();
  }

  private static List<String> specs(String kind, String field) {
    return customs(kind).map(resource -> resource.<String>get("spec", field)).toList();
  }
}
