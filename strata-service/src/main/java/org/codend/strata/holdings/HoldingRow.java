package org.codend.strata.holdings;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Table;
import java.util.UUID;

@Entity
@Table(name = "holding")
class HoldingRow {
  @Embeddable
  record Key(String fishery, @Enumerated(EnumType.STRING) Kind kind, String name, int batch) {}

  @EmbeddedId Key id;
  long run;
  UUID stamp;
  int size;
  byte[] body;

  static HoldingRow of(String fishery, long run, UUID stamp, Holding holding) {
    HoldingRow row = new HoldingRow();
    row.id = new Key(fishery, holding.kind(), holding.name(), holding.batch());
    row.run = run;
    row.stamp = stamp;
    row.size = holding.size();
    row.body = holding.packed();
    return row;
  }

  Holding holding() {
    return new Holding(id.kind(), id.name(), id.batch(), size, body);
  }
}
