package org.codend.cli.stack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.kafka.common.Uuid;

/** One Kafka node that is both broker and KRaft controller. */
final class KafkaServer extends LocalServer {
  KafkaServer(Site site) {
    super(site, "kafka", site.home().data(Part.KAFKA));
  }

  @Override
  Program program() {
    return new Program(installation.infrastructure("kafka"), home.program(name));
  }

  @Override
  void install(Program program) throws IOException {
    program.install(program::copy);
    PrivateFiles.writeProperties(configuration(), settings());
    if (!Files.exists(PrivateFiles.folder(home.data(Part.KAFKA)).resolve("meta.properties"))) {
      daemon.runToEnd(
          main("kafka.tools.StorageTool")
              .with("format", "--config", configuration().toString())
              .with("--cluster-id", Uuid.randomUuid().toString()));
    }
  }

  @Override
  Launch launch() {
    return main("kafka.Kafka").with(configuration().toString());
  }

  @Override
  List<Integer> ports() {
    return List.of(home.port(Part.KAFKA), controllerPort());
  }

  @Override
  public boolean isReady() {
    return Ports.isListening(home.port(Part.KAFKA));
  }

  private int controllerPort() {
    return home.port(Part.KAFKA) + 1;
  }

  private Path configuration() {
    return home.run("kafka.properties");
  }

  private Launch main(String mainClass) {
    List<String> arguments =
        List.of(
            Launch.QUICK_START,
            "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn",
            "-Dorg.slf4j.simpleLogger.showDateTime=true",
            "-Dorg.slf4j.simpleLogger.dateTimeFormat=yyyy-MM-dd HH:mm:ss",
            "-cp",
            home.program(name) + "/*",
            mainClass);
    return Launch.java(home.data(Part.KAFKA), arguments, Map.of());
  }

  private Map<String, String> settings() {
    String broker = "PLAINTEXT://" + home.kafkaAddress();
    String controller = "127.0.0.1:" + controllerPort();
    Map<String, String> settings = new TreeMap<>();
    settings.put("node.id", "1");
    settings.put("process.roles", "broker,controller");
    settings.put("listeners", broker + ",CONTROLLER://" + controller);
    settings.put("advertised.listeners", broker);
    settings.put("controller.listener.names", "CONTROLLER");
    settings.put("controller.quorum.voters", "1@" + controller);
    settings.put("log.dirs", home.data(Part.KAFKA).toString());
    // With no replica to recover from, an acknowledged event has to be on disk.
    settings.put("log.flush.interval.messages", "1");
    settings.put("log.index.size.max.bytes", "1048576");
    settings.put("log.cleaner.dedupe.buffer.size", "8388608");
    settings.put("num.partitions", Integer.toString(Topics.PARTITIONS));
    settings.put("offsets.topic.num.partitions", "2");
    settings.put("offsets.topic.replication.factor", "1");
    settings.put("group.initial.rebalance.delay.ms", "0");
    settings.put("metadata.max.idle.interval.ms", "0");
    return settings;
  }
}
