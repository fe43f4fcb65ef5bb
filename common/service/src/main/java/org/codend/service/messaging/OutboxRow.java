package org.codend.service.messaging;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** A record that the broker has not yet acknowledged. */
@Entity
@Table(name = "outbox")
class OutboxRow {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  Long id;

  @Embedded Fragment record;

  static OutboxRow of(Fragment record) {
    OutboxRow row = new OutboxRow();
    row.record = record;
    return row;
  }
}
