package org.codend.strata.stratifying;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** Remembers a function's first few thousand answers: columns repeat their values. */
final class Memo<K, V> {
  private static final int MOST_REMEMBERED = 20_000;

  private final Function<K, V> function;
  private final Map<K, V> answers = new HashMap<>();

  Memo(Function<K, V> function) {
    this.function = function;
  }

  V of(K key) {
    V answer = answers.get(key);
    if (answer == null) {
      answer = function.apply(key);
      if (answers.size() < MOST_REMEMBERED) {
        answers.put(key, answer);
      }
    }
    return answer;
  }
}
