package org.codend.model.patches;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.codend.model.patches.ListPatch.Piece;
import org.junit.jupiter.api.Test;

class ListPatcherTest {
  private record Item(int value) {}

  private static List<Piece<String>> pieces(String earlier, String later) {
    return new ListPatcher<>(List.of(earlier.split("")))
        .patch(List.of(List.of(later.split(""))))
        .pieces();
  }

  @Test
  void onlyWhatIsNewIsSent() {
    assertThat(pieces("abcdef", "abXdef"))
        .containsExactly(new Piece<>(0, 2, List.of("X")), new Piece<>(3, 3, List.of()));
    assertThat(pieces("abcdef", "abXYcdef"))
        .containsExactly(new Piece<>(0, 2, List.of("X", "Y")), new Piece<>(2, 4, List.of()));
    assertThat(pieces("abcdef", "abef"))
        .containsExactly(new Piece<>(0, 2, List.of()), new Piece<>(4, 2, List.of()));
  }

  @Test
  void anyListsAreRestoredAndNoItemOccursTwice() {
    SplittableRandom random = new SplittableRandom(14);
    for (int trial = 0; trial < 2000; trial++) {
      int kinds = random.nextInt(1, 30);
      List<Item> earlier = items(random, kinds);
      List<List<Item>> later = new ArrayList<>();
      for (int list = random.nextInt(4); list > 0; list--) {
        later.add(
            random.nextBoolean()
                ? items(random, kinds)
                : earlier.stream().map(item -> new Item(item.value())).toList());
      }

      List<List<Item>> restored = new ListPatcher<>(earlier).patch(later).applyTo(earlier);

      assertThat(restored).isEqualTo(later);
      Set<Item> seen = Collections.newSetFromMap(new IdentityHashMap<>());
      assertThat(LongLists.joined(restored)).allMatch(seen::add);
    }
  }

  private static List<Item> items(SplittableRandom random, int kinds) {
    return random.ints(random.nextInt(20), 0, kinds).mapToObj(Item::new).toList();
  }
}
