package org.codend.strata.storage;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Table;
import java.util.UUID;

@Entity
@Table(name = "holding")
class StoredItemRow {
  @Embeddable
  record Key(String fishery, @Enumerated(EnumType.STRING) Kind kind, String name, int batch) {}

  @EmbeddedId Key id;
  long run;
  UUID stamp;
  int size;
  byte[] body;

  StoredItem item() {
    return new StoredItem(id.kind(), id.name(), id.batch(), size, body);
  }
}
