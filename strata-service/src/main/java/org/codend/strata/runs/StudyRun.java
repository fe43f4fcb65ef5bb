package org.codend.strata.runs;

import io.smallrye.mutiny.Uni;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Gatherers;
import org.codend.model.events.Change;
import org.codend.model.events.StratifiedChange;
import org.codend.model.events.StudyRevision;
import org.codend.model.fishery.Refusal;
import org.codend.model.fishery.Trip;
import org.codend.model.fishery.WaitingCatches;
import org.codend.model.geo.Geography;
import org.codend.model.strata.FleetYear;
import org.codend.model.strata.StratifiedTrip;
import org.codend.model.study.StudyFile;
import org.codend.model.survey.SideTable;
import org.codend.service.work.Background;
import org.codend.strata.covariates.Atlas;
import org.codend.strata.rows.StudyFailure;
import org.codend.strata.storage.FisheryStore;
import org.codend.strata.storage.Kind;
import org.codend.strata.storage.Listing;
import org.codend.strata.storage.StoredItem;
import org.codend.strata.stratifying.Stratifier;
import org.codend.strata.stratifying.YearOfEffort;
import org.jboss.logging.Logger;

/**
 * One study's answer to a run: what the run changed, or everything if the study or one of its
 * layers changed or if it failed last time. A failure of the study ends this answer alone; a
 * failure of the database undoes the whole part, which is then tried again.
 */
final class StudyRun {
  private static final Logger LOG = Logger.getLogger(StudyRun.class);
  private static final int READ_AT_ONCE = 8;

  private final FisheryStore store;
  private final StudyCache cache;
  private final Inventory inventory;
  private final Parts parts;

  StudyRun(FisheryStore store, StudyCache cache, Inventory inventory, Parts parts) {
    this.store = store;
    this.cache = cache;
    this.inventory = inventory;
    this.parts = parts;
  }

  Uni<Void> answer(Listing study) {
    String id = study.name();
    boolean failedBefore = inventory.failedBefore(id);
    return (failedBefore ? store.forget(Kind.FAILURE, id) : Steps.done())
        .chain(() ->
            study.removed() ? retire(id) : update(study, failedBefore || inventory.changed(study)))
        .onFailure(StudyFailure.class)
        .recoverWithUni(failure -> fail(id, String.valueOf(failure.getMessage())))
        .chain(parts::finish);
  }

  private Uni<Void> retire(String study) {
    parts.reset(new StratifiedChange.Removed(study));
    return Steps.done();
  }

  private Uni<Void> fail(String study, String reason) {
    parts.fail(reason);
    return store.put(List.of(StoredItem.of(Kind.FAILURE, study, reason)));
  }

  private Uni<Void> update(Listing study, boolean whole) {
    return store
        .get(study)
        .chain(stored -> compute(() -> open(stored.read(StudyRevision.class), whole)))
        .chain(file -> atlas(file).chain(atlas -> compute(() -> new Stratifier(file, atlas))))
        .call(stratifier ->
            Steps.inTurn(
                inventory.effortYears(stratifier::yearsIn).entrySet(),
                year -> fleet(stratifier, year.getKey(), year.getValue())))
        .call(stratifier -> trips(stratifier))
        .chain(() -> Steps.inTurn(inventory.all(Kind.SIDE_TABLE), this::sideTable));
  }

  private StudyFile open(StudyRevision revision, boolean whole) {
    if (whole) {
      parts.reset(new StratifiedChange.Defined(revision));
    }
    StudyFile file = cache.study(revision);
    if (!whole && layersOf(file).stream().anyMatch(inventory::changed)) {
      parts.reset(new StratifiedChange.Defined(revision));
    }
    return file;
  }

  private List<Listing> layersOf(StudyFile file) {
    return inventory.all(Kind.LAYER).stream()
        .filter(layer -> Atlas.uses(file, layer.name()))
        .toList();
  }

  private Uni<Atlas> atlas(StudyFile file) {
    List<Listing> used = layersOf(file).stream().filter(layer -> !layer.removed()).toList();
    if (used.stream().mapToLong(Listing::size).sum() > StudyCache.MOST_LAYER_BYTES) {
      throw new StudyFailure(
          "The study's grids and areas are past the limit of "
              + StudyCache.MOST_LAYER_BYTES / 1_000_000
              + " MB in all; crop or coarsen them");
    }
    Set<String> uploaded =
        inventory.all(Kind.LAYER).stream()
            .filter(layer -> !layer.removed())
            .map(Listing::name)
            .collect(Collectors.toSet());
    Map<String, Geography> layers = new HashMap<>();
    return Steps.inTurn(
            used, listing -> layer(listing).invoke(layer -> layers.put(listing.name(), layer)))
        .map(_ -> new Atlas(uploaded, layers));
  }

  private Uni<Geography> layer(Listing listing) {
    return cache
        .layer(listing)
        .map(layer -> Uni.createFrom().item(layer))
        .orElseGet(
            () -> store.get(listing).chain(stored -> compute(() -> cache.read(listing, stored))));
  }

  private Uni<Void> fleet(Stratifier stratifier, int number, List<Listing> batches) {
    if (batches.stream().noneMatch(this::due)) {
      return Steps.done();
    }
    YearOfEffort year = stratifier.fleet(number);
    return Steps.inTurn(
            batches,
            batch ->
                store
                    .get(batch)
                    .chain(stored ->
                        compute(() ->
                            year.add(
                                Integer.parseInt(batch.name()),
                                stored.read(Change.EffortReplaced.class).rows()))))
        .chain(() ->
            send(() -> {
              FleetYear total = year.finish();
              parts.add(
                  new StratifiedChange.Fleet(total),
                  total.frames().stream().mapToLong(frame -> frame.rows().size()).sum());
            }));
  }

  private Uni<Void> trips(Stratifier stratifier) {
    return paged(Kind.TRIP, Trip.class, id -> id, stratifier::stratify)
        .chain(() ->
            paged(
                Kind.WAITING,
                WaitingCatches.class,
                StratifiedTrip::idOfWaiting,
                stratifier::setAside));
  }

  /**
   * Sends the items of a kind as stratified trips.
   *
   * @param id from an item's name, the id under which it is sent
   */
  private <T> Uni<Void> paged(
      Kind kind, Class<T> type, UnaryOperator<String> id, Function<T, StratifiedTrip> stratify) {
    return store
        .pages(kind, parts.isReset())
        .chain(pages ->
            Steps.inTurn(
                pages,
                page ->
                    store.items(page).chain(items -> send(() -> add(items, type, id, stratify)))));
  }

  private <T> void add(
      List<StoredItem> page,
      Class<T> type,
      UnaryOperator<String> id,
      Function<T, StratifiedTrip> stratify) {
    List<String> withdrawn =
        page.stream().filter(StoredItem::removed).map(StoredItem::name).map(id).toList();
    if (!withdrawn.isEmpty() && !parts.isReset()) {
      parts.add(new StratifiedChange.Withdrawn(withdrawn), withdrawn.size());
    }
    // Reading takes as long as stratifying, so other threads read a little ahead of this one.
    page.stream()
        .filter(item -> !item.removed())
        .gather(Gatherers.windowFixed(READ_AT_ONCE))
        .gather(
            Gatherers.mapConcurrent(
                3, items -> items.stream().map(item -> item.read(type)).toList()))
        .flatMap(List::stream)
        .map(stratify)
        .forEach(parts::add);
  }

  private Uni<Void> sideTable(Listing listing) {
    if (!due(listing)) {
      return Steps.done();
    }
    return store
        .get(listing)
        .chain(stored ->
            send(() -> {
              SideTable table = stored.read(SideTable.class);
              parts.add(new StratifiedChange.Side(table), table.rows().size());
            }));
  }

  private boolean due(Listing listing) {
    return parts.isReset() || inventory.changed(listing);
  }

  /** Does work that adds to the parts, then sends those that it filled. */
  private Uni<Void> send(Runnable work) {
    return compute(Executors.callable(work)).chain(parts::sendFull);
  }

  /** Works off the event loop. Whatever goes wrong there is the study's failure, not the run's. */
  private static <T> Uni<T> compute(Callable<T> work) {
    return Background.compute(() -> {
      try {
        return work.call();
      } catch (StudyFailure | Refusal known) {
        throw new StudyFailure(String.valueOf(known.getMessage()));
      } catch (RuntimeException fault) {
        LOG.error("A study could not be stratified", fault);
        throw new StudyFailure(
            "Codend could not apply this study to the data, through a fault of its own; ask your operator for the strata service's log");
      }
    });
  }
}
