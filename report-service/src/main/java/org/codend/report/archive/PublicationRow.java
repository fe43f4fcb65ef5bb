package org.codend.report.archive;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.codend.model.Json;
import org.codend.model.events.StudyKey;

/** A published version, with its own copy of the result. */
@Entity
@Table(name = "publication")
class PublicationRow {
  @Id String address;
  String fishery;
  String study;

  @Column(name = "data_version")
  long dataVersion;

  String details;
  byte[] body;

  PublicationRow() {}

  PublicationRow(StudyKey key, Publication publication, byte[] body) {
    this.address = address(key, publication.dataVersion());
    this.fishery = key.fishery();
    this.study = key.study();
    this.dataVersion = publication.dataVersion();
    this.details = Json.text(publication);
    this.body = body;
  }

  static String address(StudyKey key, long version) {
    return key + "/" + version;
  }
}
