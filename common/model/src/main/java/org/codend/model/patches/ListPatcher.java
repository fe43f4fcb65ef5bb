package org.codend.model.patches;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds what later lists have in common with an earlier one. No earlier item is used twice, since
 * readers of a result may tell its items apart by identity.
 */
final class ListPatcher<T> {
  private final List<T> earlier;
  private final Map<T, Integer> places;

  ListPatcher(List<T> earlier) {
    this.earlier = earlier;
    this.places = HashMap.newHashMap(earlier.size());
    for (int place = 0; place < earlier.size(); place++) {
      // An item that occurs twice does not show where the lists are in step again.
      places.merge(earlier.get(place), place, (_, _) -> -1);
    }
  }

  ListPatch<T> patch(List<List<T>> lists) {
    List<ListPatch.Piece<T>> pieces = new ArrayList<>();
    BitSet used = new BitSet(earlier.size());
    List<T> fresh = new ArrayList<>();
    int from = 0;
    int count = 0;
    for (List<T> list : lists) {
      for (T item : list) {
        int inStep = from + count + fresh.size();
        int place =
            inStep < earlier.size() && earlier.get(inStep).equals(item)
                ? inStep
                : places.getOrDefault(item, -1);
        if (place < 0 || used.get(place)) {
          fresh.add(item);
          continue;
        }
        used.set(place);
        if (place != from + count || !fresh.isEmpty()) {
          pieces.add(new ListPatch.Piece<>(from, count, fresh));
          fresh = new ArrayList<>();
          from = place;
          count = 0;
        }
        count++;
      }
    }
    pieces.add(new ListPatch.Piece<>(from, count, fresh));
    return new ListPatch<>(lists.stream().map(List::size).toList(), pieces);
  }
}
