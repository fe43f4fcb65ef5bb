package org.codend.estimator.storage;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;

/**
 * A stratified trip, a year of fleet effort or a side table, as JSON. A withdrawn trip has no body.
 */
@Entity
@Table(name = "study_item")
@IdClass(ItemRow.Key.class)
class ItemRow {
  record Key(String studyKey, String item) {}

  static final String TRIP = "trip/";
  static final String FLEET = "fleet/";
  static final String SIDE = "side/";

  @Id
  @Column(name = "study_key")
  String studyKey;

  @Id String item;
  long run;
  @Nullable String body;
}
