package org.codend.strata.runs;

import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Predicate;
import org.codend.strata.holdings.Holding;
import org.codend.strata.holdings.Holdings;
import org.codend.strata.holdings.Kind;
import org.codend.strata.holdings.Listing;

/** A fishery's holdings in a map, with one trip to a page. */
final class MemoryHoldings implements Holdings {
  private record Entry(Listing listing, Holding holding) {}

  private final Map<String, Entry> entries = new TreeMap<>();
  long run;

  private static String key(Kind kind, String name, int batch) {
    return kind + " " + name + " " + (1000 + batch);
  }

  @Override
  public Uni<Void> put(List<Holding> holdings) {
    for (Holding held : holdings) {
      entries.put(
          key(held.kind(), held.name(), held.batch()),
          new Entry(
              new Listing(
                  held.kind(), held.name(), held.batch(), run, UUID.randomUUID(), held.size()),
              held));
    }
    return Steps.done();
  }

  private Uni<Void> remove(Predicate<Listing> which) {
    entries.values().removeIf(entry -> which.test(entry.listing()));
    return Steps.done();
  }

  @Override
  public Uni<Void> forget(Kind kind, String name) {
    return remove(listing -> listing.kind() == kind && listing.name().equals(name));
  }

  @Override
  public Uni<Void> startAfresh() {
    return remove(listing -> listing.kind() != Kind.STUDY)
        .chain(
            () ->
                put(
                    entries.values().stream()
                        .map(entry -> Holding.removal(Kind.STUDY, entry.holding().name()))
                        .toList()));
  }

  @Override
  public Uni<Void> closeRun() {
    return remove(Listing::removed);
  }

  @Override
  public Uni<List<Listing>> list() {
    return Uni.createFrom()
        .item(
            entries.values().stream()
                .map(Entry::listing)
                .filter(listing -> listing.kind() != Kind.TRIP)
                .toList());
  }

  @Override
  public Uni<Holding> get(Listing listing) {
    return Uni.createFrom()
        .item(entries.get(key(listing.kind(), listing.name(), listing.batch())).holding());
  }

  @Override
  public Uni<List<Page>> pages(boolean all) {
    return Uni.createFrom()
        .item(
            entries.values().stream()
                .map(Entry::listing)
                .filter(listing -> listing.kind() == Kind.TRIP && (all || listing.run() == run))
                .map(trip -> new Page(trip.name(), trip.name(), all))
                .toList());
  }

  @Override
  public Uni<List<Holding>> trips(Page page) {
    return Uni.createFrom().item(List.of(entries.get(key(Kind.TRIP, page.first(), 0)).holding()));
  }
}
