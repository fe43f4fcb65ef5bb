package org.codend.service.messaging;

/** The events of one key on one topic, which are applied strictly in order. */
record EventStream(String topic, String key) {
  @Override
  public String toString() {
    return key + " on " + topic;
  }
}
