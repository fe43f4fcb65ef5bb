package org.codend.service.work;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.pgclient.PgException;
import java.net.ConnectException;
import org.junit.jupiter.api.Test;

class OutagesTest {
  @Test
  void aDatabaseThatIsAwayWillComeBack() {
    assertThat(Outages.isOutage(new IllegalStateException(new ConnectException()))).isTrue();
    assertThat(Outages.isOutage(new PgException("shutting down", "FATAL", "57P01", null))).isTrue();
  }

  @Test
  void aViolatedConstraintWillBeViolatedAgain() {
    assertThat(Outages.isOutage(new PgException("duplicate key", "ERROR", "23505", null)))
        .isFalse();
    assertThat(Outages.isOutage(new NullPointerException())).isFalse();
  }
}
