package org.codend.cli.stack;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.NewTopic;
import org.codend.model.events.Topic;

/** The stack's Kafka topics. */
public record Topics(Home home) {
  public static final List<String> NAMES =
      List.of(
          Topic.SUBMISSIONS.name(),
          Topic.RECEIPTS.name(),
          Topic.STRATIFIED.name(),
          Topic.ESTIMATES.name(),
          Topic.PATCHES.name(),
          Topic.ALERTS.name(),
          Topic.REBUILDS.name());

  static final int PARTITIONS = 12;

  /** Creates the topics that do not exist yet. */
  public void create() throws IOException {
    try (Admin admin = admin()) {
      Set<String> existing = admin.listTopics().names().get();
      List<NewTopic> missing =
          NAMES.stream()
              .filter(name -> !existing.contains(name))
              .map(name -> new NewTopic(name, PARTITIONS, (short) 1))
              .toList();
      admin.createTopics(missing).all().get();
    } catch (ExecutionException e) {
      throw new IOException("Could not create Kafka's topics: " + e.getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("Interrupted while creating Kafka's topics", e);
    }
  }

  public Admin admin() {
    return Admin.create(
        Map.of(
            AdminClientConfig.BOOTSTRAP_SERVERS_CONFIG,
            home.kafkaAddress(),
            AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG,
            "240000"));
  }
}
