package org.codend.strata.storage;

import io.smallrye.mutiny.Uni;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.hibernate.reactive.mutiny.Mutiny;

/** FisheryStore in PostgreSQL, read and written in the caller's transaction. */
public final class DatabaseFisheryStore implements FisheryStore {
  private static final List<Kind> LISTED =
      Arrays.stream(Kind.values()).filter(kind -> !kind.isPaged()).toList();

  /**
   * Bounds pages by bytes, since a trip may have one tow or thousands. With both ends known, a page
   * is an index range even when a backfill has left the planner's statistics far behind.
   */
  private static final String PAGES =
      """
      select min(name) as first, max(name) as last
      from (select name, sum(size + 100) over (order by name) / 1000000 as page
            from holding where fishery = ?1 and kind = ?3 and run >= ?2) sized
      group by page order by page\
      """;

  /** The bodies come end to end in one parameter, and are cut apart here. */
  private static final String PUT =
      """
      insert into holding (fishery, kind, name, batch, run, stamp, size, body)
      select ?1, ?2, name, ?3, ?4, ?5, size, substr(cast(?6 as bytea), start + 1, length)
      from unnest(cast(?7 as text[]), cast(?8 as integer[]), cast(?9 as integer[]), cast(?10 as integer[])) item(name, size, start, length)
      on conflict (fishery, kind, name, batch) do update
      set run = excluded.run, stamp = excluded.stamp, size = excluded.size, body = excluded.body\
      """;

  private final Mutiny.StatelessSession session;
  private final String fishery;
  private final long run;

  public DatabaseFisheryStore(Mutiny.StatelessSession session, String fishery, long run) {
    this.session = session;
    this.fishery = fishery;
    this.run = run;
  }

  @Override
  public Uni<Void> put(List<StoredItem> items) {
    if (items.isEmpty()) {
      return Uni.createFrom().voidItem();
    }
    ByteBuffer bodies =
        ByteBuffer.allocate(items.stream().mapToInt(item -> item.packed().length).sum());
    Integer[] starts = new Integer[items.size()];
    for (int i = 0; i < starts.length; i++) {
      starts[i] = bodies.position();
      bodies.put(items.get(i).packed());
    }
    return execute(
        PUT,
        items.getFirst().kind().name(),
        items.getFirst().batch(),
        run,
        UUID.randomUUID(),
        bodies.array(),
        items.stream().map(StoredItem::name).toArray(String[]::new),
        items.stream().map(StoredItem::size).toArray(Integer[]::new),
        starts,
        items.stream().map(item -> item.packed().length).toArray(Integer[]::new));
  }

  @Override
  public Uni<Void> forget(Kind kind, String name) {
    return execute(
        "delete from holding where fishery = ?1 and kind = ?2 and name = ?3", kind.name(), name);
  }

  @Override
  public Uni<Void> startAfresh() {
    return execute("delete from holding where fishery = ?1 and kind <> 'STUDY'")
        .chain(() ->
            execute("update holding set run = ?2, size = 0, body = '' where fishery = ?1", run));
  }

  @Override
  public Uni<Void> closeRun() {
    return execute(
        "delete from holding where fishery = ?1 and kind in ('TRIP', 'WAITING', 'STUDY', 'LAYER') and run = ?2 and size = 0",
        run);
  }

  @Override
  public Uni<List<Listing>> list() {
    return session
        .createSelectionQuery(
            """
            select new org.codend.strata.storage.Listing(h.id.kind, h.id.name, h.id.batch, h.run, h.stamp, h.size)
            from StoredItemRow h where h.id.fishery = ?1 and h.id.kind in ?2 order by h.id.name, h.id.batch\
            """,
            Listing.class)
        .setParameter(1, fishery)
        .setParameter(2, LISTED)
        .getResultList();
  }

  @Override
  public Uni<StoredItem> get(Listing listing) {
    return session
        .get(
            StoredItemRow.class,
            new StoredItemRow.Key(fishery, listing.kind(), listing.name(), listing.batch()))
        .map(StoredItemRow::item);
  }

  @Override
  public Uni<List<Page>> pages(Kind kind, boolean all) {
    return session
        .createNativeQuery(PAGES, Object[].class)
        .setParameter(1, fishery)
        .setParameter(2, all ? 0 : run)
        .setParameter(3, kind.name())
        .getResultList()
        .map(rows ->
            rows.stream()
                .map(ends -> new Page(kind, (String) ends[0], (String) ends[1], all))
                .toList());
  }

  @Override
  public Uni<List<StoredItem>> items(Page page) {
    return session
        .createSelectionQuery(
            """
            from StoredItemRow h where h.id.fishery = ?1 and h.id.kind = ?2
            and h.id.name between ?3 and ?4 and h.run >= ?5 order by h.id.name\
            """,
            StoredItemRow.class)
        .setParameter(1, fishery)
        .setParameter(2, page.kind())
        .setParameter(3, page.first())
        .setParameter(4, page.last())
        .setParameter(5, page.all() ? 0 : run)
        .getResultList()
        .map(rows -> rows.stream().map(StoredItemRow::item).toList());
  }

  /** Runs a statement whose first parameter is the fishery. */
  private Uni<Void> execute(String sql, Object... others) {
    Mutiny.Query<?> statement = session.createNativeQuery(sql).setParameter(1, fishery);
    for (int i = 0; i < others.length; i++) {
      statement.setParameter(i + 2, others[i]);
    }
    return statement.executeUpdate().replaceWithVoid();
  }
}
