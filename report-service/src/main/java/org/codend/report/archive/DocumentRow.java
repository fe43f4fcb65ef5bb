package org.codend.report.archive;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.codend.model.events.StudyKey;
import org.codend.report.editions.Audience;
import org.codend.report.rendering.Format;

/** A report as it was rendered on the day of publication. */
@Entity
@Table(name = "publication_document")
class DocumentRow {
  @Id String address;
  byte[] body;

  DocumentRow() {}

  DocumentRow(String address, byte[] body) {
    this.address = address;
    this.body = body;
  }

  static String address(StudyKey key, long version, Audience audience, Format format) {
    return PublicationRow.address(key, version) + "/" + audience + "." + format.extension();
  }
}
