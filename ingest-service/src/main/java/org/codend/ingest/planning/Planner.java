package org.codend.ingest.planning;

import java.util.stream.Stream;
import org.codend.ingest.checking.Inspection;
import org.codend.ingest.reading.Archives;
import org.codend.ingest.reading.Problems;
import org.codend.ingest.settings.FisheryFile;
import org.codend.ingest.spooling.Hashes;
import org.codend.ingest.spooling.Workspace;
import org.codend.ingest.store.Holdings;
import org.codend.model.api.SentFile;
import org.codend.model.fishery.Refusal;
import org.codend.service.errors.Rejection;

/** Plans a delivery of files: fishery.yaml first, then studies, which say how data is checked. */
public final class Planner {
  private final Holdings holdings;
  private final Delivery delivery;
  private final Workspace workspace;
  private final Preview preview;
  private final Problems problems = new Problems();

  private Planner(Holdings holdings, Delivery delivery, Workspace workspace, Preview preview) {
    this.holdings = holdings;
    this.delivery = delivery;
    this.workspace = workspace;
    this.preview = preview;
  }

  /** Throws a {@link Refusal} with every problem found, or a {@link Rejection}. */
  public static Plan plan(
      Holdings holdings, Delivery delivery, Workspace workspace, Preview preview) {
    return new Planner(holdings, delivery, workspace, preview).plan();
  }

  private Plan plan() {
    Archives archives = new Archives(workspace);
    Parcel sent = Parcel.of(archives.unpack(delivery.uploads()));
    SettingsChange change =
        SettingsChange.of(holdings, sent.settings(), delivery.sender(), problems);
    FisheryFile settings =
        delivery.canonical() ? change.settings().forCanonicalValues() : change.settings();
    Parcel parcel = sent.without(settings);
    Studies studies = new Studies(holdings, parcel.studies(), delivery.sender(), problems);
    Plan plan =
        new Plan(settings.fishery(), holdings.profile(), studies.ids(), problems, workspace);
    change.addTo(plan);
    Stream.of(
            Stream.ofNullable(parcel.settings()),
            parcel.studies().stream(),
            parcel.layers().stream())
        .flatMap(files -> files)
        .forEach(
            file ->
                plan.record(new SentFile(file.name(), Hashes.of(file.path()), file.size(), null)));
    Layers.plan(parcel.layers(), holdings, plan, problems);

    Inspection inspection = new Inspection(settings, studies.readable(), plan.profile(), problems);
    Intake intake = new Intake(settings, inspection, workspace, problems);
    parcel.tables().forEach(file -> problems.attempt(() -> intake.read(file, archives, plan)));
    problems.refuseIfAny();
    inspection.finish();
    intake.warnOfNoCatches();
    studies.checkColumns(plan.profile(), intake.hasRows());

    StoredDataCheck stored = new StoredDataCheck(studies.newDemands(), holdings, problems);
    TripPlanner trips =
        new TripPlanner(
            holdings,
            plan,
            new TripAssembly(settings, inspection.demands(), intake.hasCatches(), problems),
            preview,
            problems);
    intake.trips().forEachTrip(trips::add);
    trips.finish();
    intake.effort().plan(holdings, plan, preview);
    intake.sideTables().plan(holdings, plan, preview);
    stored.check(plan);
    studies.addTo(plan);
    problems.refuseIfAny();
    return plan;
  }
}
