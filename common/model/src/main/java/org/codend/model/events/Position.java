package org.codend.model.events;

/**
 * An event's place among those of its key. A run is everything that one submission or rebuild
 * causes; its parts count from 0. Runs follow one another without gaps, except at a reset.
 *
 * @param last whether this part closes the run
 * @param reset whether the run starts afresh: a consumer forgets all it holds for the key
 */
public record Position(long run, int part, boolean last, boolean reset) {
  /** A run of one event that depends on none before it. */
  public static Position whole(long run) {
    return new Position(run, 0, true, true);
  }

  /** Whether a consumer must forget what it holds for the key before applying this part. */
  public boolean startsAfresh() {
    return reset && part == 0;
  }
}
