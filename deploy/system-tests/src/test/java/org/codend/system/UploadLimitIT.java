package org.codend.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.List;
import java.util.Map;
import org.codend.cli.http.Reply;
import org.codend.cli.stack.Part;
import org.codend.system.harness.SystemTest;
import org.codend.system.harness.TestFishery;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class UploadLimitIT extends SystemTest {
  @AfterEach
  void stopTheReplica() {
    stack.stopReplica(Part.INGEST);
  }

  @Test
  void aUserPastTheLimitIsToldToWaitWhileOthersGoOn() {
    TestFishery fishery = stack.load(SmallFishery.files());
    URI limited =
        stack
            .startReplicas(List.of(Part.INGEST), Map.of("CODEND_UPLOADS_PER_MINUTE", "1"))
            .get(Part.INGEST);
    TestFishery observer = fishery.as(stack.as("observer").at(limited));

    assertThat(observer.offer(SmallFishery.trips(4, 5)).succeeded()).isTrue();
    Reply refused = observer.offer(SmallFishery.trips(5, 6));

    assertThat(refused.status()).isEqualTo(429);
    assertThat(Integer.parseInt(refused.header("Retry-After"))).isBetween(1, 60);
    assertThat(fishery.as(stack.as("analyst").at(limited)).send(SmallFishery.trips(5, 6)).version())
        .isEqualTo(3);
  }
}
