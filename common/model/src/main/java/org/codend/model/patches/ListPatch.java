package org.codend.model.patches;

import java.util.ArrayList;
import java.util.List;

/**
 * Some lists, told as stretches of an earlier list with new items between them.
 *
 * @param sizes how many of the items, taken in order, belong to each list
 */
public record ListPatch<T>(List<Integer> sizes, List<Piece<T>> pieces) {
  /** {@code count} earlier items, starting at {@code from}, and then some new ones. */
  public record Piece<T>(int from, int count, List<T> then) {}

  List<List<T>> applyTo(List<T> earlier) {
    List<T> items = new ArrayList<>(earlier.size());
    for (Piece<T> piece : pieces) {
      items.addAll(earlier.subList(piece.from(), piece.from() + piece.count()));
      items.addAll(piece.then());
    }
    List<List<T>> lists = new ArrayList<>();
    int start = 0;
    for (int size : sizes) {
      lists.add(List.copyOf(items.subList(start, start + size)));
      start += size;
    }
    return lists;
  }
}
