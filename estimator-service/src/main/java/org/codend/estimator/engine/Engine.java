package org.codend.estimator.engine;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.codend.estimator.analyses.Analysis;
import org.codend.estimator.analyses.ScenarioResult;
import org.codend.estimator.output.ScenarioOutput;
import org.codend.estimator.output.Written;
import org.codend.estimator.sample.EarlierWork;
import org.codend.estimator.sample.FrameData;
import org.codend.estimator.sample.Period;
import org.codend.estimator.sample.ScenarioInput;
import org.codend.estimator.sample.StudyData;
import org.codend.estimator.sample.StudyFailure;
import org.codend.estimator.totals.Breakdowns;
import org.codend.estimator.totals.CapPeriod;
import org.codend.estimator.totals.JudgedEstimates;
import org.codend.model.fishery.Fishery;
import org.codend.model.fishery.Submission;
import org.codend.model.results.Breakdown;
import org.codend.model.results.Estimate;
import org.codend.model.results.FrameResult;
import org.codend.model.results.Limit;
import org.codend.model.results.Provenance;
import org.codend.model.results.StudyResult;
import org.codend.model.study.Scenario;
import org.codend.model.study.StudyFile;
import org.codend.statistics.uncertainty.ReplicateCache;

/**
 * Computes a study's result. It is a pure function of the data: the cache and earlier work change
 * only the time taken.
 */
public final class Engine {
  private final String softwareVersion;
  private final ReplicateCache cache;
  private final long mostBytes;
  private final AtomicReference<WeakReference<EarlierWork>> lastLarge =
      new AtomicReference<>(new WeakReference<>(null));

  /** With no limit on a study's memory. */
  public Engine(String softwareVersion, ReplicateCache cache) {
    this(softwareVersion, cache, Long.MAX_VALUE);
  }

  public Engine(String softwareVersion, ReplicateCache cache, long mostBytes) {
    this.mostBytes = mostBytes;
    this.softwareVersion = softwareVersion;
    this.cache = cache;
  }

  /** The result, or a failed one if the study cannot be carried out on this data. */
  public StudyResult estimate(Submission submission, int revision, StudyData data) {
    return estimate(submission, revision, data, new EarlierWork());
  }

  /** The same, using and then replacing the work of the study's last computation. */
  public StudyResult estimate(
      Submission submission, int revision, StudyData data, EarlierWork earlier) {
    return estimate(submission, revision, data, earlier, _ -> {});
  }

  /** The same, first telling how many bytes of heap it will need, its data included. */
  public StudyResult estimate(
      Submission submission,
      int revision,
      StudyData data,
      EarlierWork earlier,
      LongConsumer reserve) {
    StudyFile file = data.file();
    Provenance provenance =
        provenance(submission, revision, file.scenarios().getFirst().study().uncertainty().seed());
    try {
      earlier.begin(file);
      StudyResult result = compute(submission.fishery(), provenance, data, earlier, reserve);
      earlier.end();
      return result;
    } catch (StudyFailure failure) {
      return StudyResult.failed(
          submission.fishery(),
          file.id(),
          file.title(),
          provenance,
          String.valueOf(failure.getMessage()));
    }
  }

  public Provenance provenance(Submission submission, int revision, long seed) {
    return new Provenance(
        submission.version(), revision, softwareVersion, seed, submission.submittedAt());
  }

  private StudyResult compute(
      Fishery fishery,
      Provenance provenance,
      StudyData data,
      EarlierWork earlier,
      LongConsumer reserve) {
    StudyFile file = data.file();
    List<FrameData> frames =
        IntStream.range(0, file.frames().size())
            .mapToObj(frame -> new FrameData(data, frame, earlier))
            .toList();
    List<ScenarioResult> scenarios = new ArrayList<>();
    List<Written> written = new ArrayList<>();
    List<Estimate> estimates = new ArrayList<>();
    List<Limit> limits = new ArrayList<>();
    List<Breakdown> breakdowns = new ArrayList<>();
    List<ScenarioInput> inputs = new ArrayList<>();
    for (Scenario variant : file.scenarios()) {
      Written blank = Written.blank(variant.name());
      written.add(blank);
      inputs.add(
          new ScenarioInput(
              variant.name(),
              variant.study(),
              frames.get(variant.frame()),
              data.sideTables(),
              cache,
              new ScenarioOutput(blank)));
    }
    StudyCost cost = new StudyCost(mostBytes);
    inputs.forEach(cost::add);
    reserve.accept(cost.bytesWith(frames));
    makeRoom(cost, earlier);
    List<Analysis> comparing =
        Registry.ANALYSES.stream()
            .filter(
                analysis -> inputs.stream().map(ScenarioInput::study).anyMatch(analysis::compares))
            .toList();
    for (int index = 0; index < inputs.size(); index++) {
      ScenarioResult scenario = Registry.calculate(inputs.get(index));
      if (!comparing.isEmpty()) {
        scenarios.add(scenario);
      }
      Breakdowns breakdown = new Breakdowns(scenario.input(), file.scenarios().get(index).frame());
      JudgedEstimates judged =
          new JudgedEstimates(scenario.input(), scenario.totals(), data.fleet());
      judged.warnOfPartYear();
      for (String group : scenario.groups().keySet()) {
        estimates.addAll(judged.of(group));
        breakdowns.add(breakdown.of(scenario.totals(group)));
        judged.limit(group).ifPresent(limits::add);
      }
      Registry.ANALYSES.forEach(analysis -> analysis.report(scenario));
    }
    comparing.forEach(analysis -> analysis.compare(scenarios));
    ScenarioInput first = inputs.getFirst();
    return new StudyResult(
        fishery,
        file.id(),
        file.title(),
        provenance,
        null,
        inputs.stream().map(ScenarioInput::name).toList(),
        first.headline().map(Period::name).orElse(null),
        first.study().uncertainty().level(),
        estimates,
        limits,
        IntStream.range(0, frames.size())
            .mapToObj(frame -> summarise(file, frame, frames.get(frame)))
            .toList(),
        breakdowns,
        Written.findingsOf(written, file.names()),
        written.stream().flatMap(one -> one.exhibits().stream()).toList(),
        Written.methodsOf(written),
        written.stream().flatMap(one -> one.alerts().stream()).toList(),
        namedPeriods(inputs),
        file.names(),
        file.report());
  }

  /** Of the large studies, only the last to be computed keeps its work. */
  private void makeRoom(StudyCost cost, EarlierWork earlier) {
    if (cost.isLarge()) {
      EarlierWork other = lastLarge.getAndSet(new WeakReference<>(earlier)).get();
      if (other != null && !other.equals(earlier)) {
        other.stopKeeping();
      }
    }
    if (!cost.allowsKeeping()) {
      earlier.stopKeeping();
    }
  }

  private static List<StudyResult.NamedPeriod> namedPeriods(List<ScenarioInput> scenarios) {
    return scenarios.stream()
        .flatMap(scenario ->
            Stream.concat(
                scenario.periods().stream(),
                scenario.groups().values().stream()
                    .flatMap(group -> CapPeriod.of(scenario, group).stream())
                    .map(CapPeriod::period)))
        .filter(period -> !period.isYear())
        .distinct()
        .map(period ->
            new StudyResult.NamedPeriod(
                period.name(), period.years().first(), period.years().last(), period.summed()))
        .toList();
  }

  private static FrameResult summarise(StudyFile file, int frame, FrameData data) {
    List<Scenario> users =
        file.scenarios().stream().filter(scenario -> scenario.frame() == frame).toList();
    FrameResult summary = data.summary(users.getFirst().study());
    return new FrameResult(
        users.stream().map(Scenario::name).toList(),
        summary.dimensions(),
        summary.strata(),
        summary.tallies(),
        summary.map());
  }
}
