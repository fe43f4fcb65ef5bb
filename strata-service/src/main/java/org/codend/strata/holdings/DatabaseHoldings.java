package org.codend.strata.holdings;

import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.hibernate.reactive.mutiny.Mutiny;

/** Holdings in PostgreSQL, read and written in the caller's transaction. */
public final class DatabaseHoldings implements Holdings {
  private static final int NAMES_AT_ONCE = 512;
  private static final List<Kind> LISTED =
      Arrays.stream(Kind.values()).filter(kind -> kind != Kind.TRIP).toList();

  /** Bounds a page by bytes, since a trip may have one tow or thousands. */
  private static final String PAGE =
      """
      select fishery, kind, name, batch, run, stamp, size, body
      from (select *, sum(size) over (order by name) - size as before
            from (select * from holding
                  where fishery = ?1 and kind = 'TRIP' and name > ?2 %s
                  order by name limit 1000) next) sized
      where before < 1000000
      order by name""";

  private final Mutiny.StatelessSession session;
  private final String fishery;
  private final long run;

  public DatabaseHoldings(Mutiny.StatelessSession session, String fishery, long run) {
    this.session = session;
    this.fishery = fishery;
    this.run = run;
  }

  @Override
  public Uni<Void> put(List<Holding> holdings) {
    return Multi.createFrom()
        .iterable(holdings)
        .group()
        .intoLists()
        .of(NAMES_AT_ONCE)
        .onItem()
        .transformToUniAndConcatenate(this::replace)
        .onItem()
        .ignoreAsUni();
  }

  private Uni<Void> replace(List<Holding> holdings) {
    UUID stamp = UUID.randomUUID();
    return session
        .createMutationQuery(
            "delete HoldingRow where id.fishery = ?1 and id.kind = ?2 and id.batch = ?3 and id.name in ?4")
        .setParameter(1, fishery)
        .setParameter(2, holdings.get(0).kind())
        .setParameter(3, holdings.get(0).batch())
        .setParameter(4, holdings.stream().map(Holding::name).toList())
        .executeUpdate()
        .chain(
            () ->
                session.insertMultiple(
                    holdings.stream()
                        .map(holding -> HoldingRow.of(fishery, run, stamp, holding))
                        .toList()));
  }

  @Override
  public Uni<Void> forget(Kind kind, String name) {
    return execute(
        "delete from holding where fishery = ?1 and kind = ?2 and name = ?3", kind.name(), name);
  }

  @Override
  public Uni<Void> startAfresh() {
    return execute("delete from holding where fishery = ?1 and kind <> 'STUDY'")
        .chain(
            () ->
                execute(
                    "update holding set run = ?2, size = 0, body = '' where fishery = ?1", run));
  }

  @Override
  public Uni<Void> closeRun() {
    return execute(
        "delete from holding where fishery = ?1 and kind in ('TRIP', 'STUDY') and run = ?2 and size = 0",
        run);
  }

  @Override
  public Uni<List<Listing>> list() {
    return session
        .createSelectionQuery(
            """
            select new org.codend.strata.holdings.Listing(h.id.kind, h.id.name, h.id.batch, h.run, h.stamp, h.size)
            from HoldingRow h where h.id.fishery = ?1 and h.id.kind in ?2 order by h.id.name, h.id.batch""",
            Listing.class)
        .setParameter(1, fishery)
        .setParameter(2, LISTED)
        .getResultList();
  }

  @Override
  public Uni<Holding> get(Listing listing) {
    return session
        .get(
            HoldingRow.class,
            new HoldingRow.Key(fishery, listing.kind(), listing.name(), listing.batch()))
        .map(HoldingRow::holding);
  }

  @Override
  public Uni<List<Holding>> trips(String after, boolean all) {
    Mutiny.SelectionQuery<HoldingRow> page =
        session
            .createNativeQuery(PAGE.formatted(all ? "" : "and run = ?3"), HoldingRow.class)
            .setParameter(1, fishery)
            .setParameter(2, after);
    return (all ? page : page.setParameter(3, run))
        .getResultList()
        .map(rows -> rows.stream().map(HoldingRow::holding).toList());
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
