package org.codend.service.messaging;

/**
 * An event has overtaken one of another topic that it builds on. It stays in the inbox, and is
 * offered again every few seconds until it is applied or a later one supersedes it.
 */
public final class EarlyEvent extends RuntimeException {
  public EarlyEvent() {
    super(null, null, false, false);
  }
}
