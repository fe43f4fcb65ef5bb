package org.codend.service.messaging;

import jakarta.persistence.Column;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A record received and not yet applied. With a failure, it is a dead letter. */
@Entity
@Table(name = "inbox")
class InboxRow {
  @Id Long id;
  @Embedded Fragment record;
  @Nullable String failure;

  @Column(name = "changed_at")
  Instant changedAt;
}
