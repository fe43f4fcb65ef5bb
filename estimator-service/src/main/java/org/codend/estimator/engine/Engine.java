package org.codend.estimator.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.codend.estimator.deaths.DeathAnalyses;
import org.codend.estimator.models.ModelAnalyses;
import org.codend.estimator.rare.RareAnalyses;
import org.codend.estimator.sample.FrameData;
import org.codend.estimator.sample.FrameSummary;
import org.codend.estimator.sample.StudyData;
import org.codend.estimator.totals.Breakdowns;
import org.codend.estimator.totals.Estimates;
import org.codend.estimator.totals.GroupTotals;
import org.codend.estimator.totals.Period;
import org.codend.estimator.totals.Total;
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
 * Computes a study's result. It is a pure function of the data: the cache changes only the time
 * taken.
 */
public final class Engine {
  private final String softwareVersion;
  private final ReplicateCache cache;

  public Engine(String softwareVersion, ReplicateCache cache) {
    this.softwareVersion = softwareVersion;
    this.cache = cache;
  }

  /** The result, or a failed one if the study cannot be carried out on this data. */
  public StudyResult estimate(Submission submission, int revision, StudyData data) {
    StudyFile file = data.file();
    Provenance provenance =
        provenance(submission, revision, file.scenarios().get(0).study().uncertainty().seed());
    try {
      return compute(submission.fishery(), provenance, data);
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

  private StudyResult compute(Fishery fishery, Provenance provenance, StudyData data) {
    StudyFile file = data.file();
    List<FrameData> frames =
        IntStream.range(0, file.frames().size())
            .mapToObj(frame -> new FrameData(data, frame))
            .toList();
    List<FrameResult> summaries =
        IntStream.range(0, frames.size())
            .mapToObj(frame -> summarise(file, frame, frames.get(frame)))
            .toList();
    List<ScenarioRun> runs = new ArrayList<>();
    List<Estimate> estimates = new ArrayList<>();
    List<Limit> limits = new ArrayList<>();
    List<Breakdown> breakdowns = new ArrayList<>();
    for (Scenario scenario : file.scenarios()) {
      ScenarioRun run =
          new ScenarioRun(
              scenario.name(),
              scenario.study(),
              frames.get(scenario.frame()),
              data.sideTables(),
              cache);
      runs.add(run);
      MethodText.describeRates(run);
      Breakdowns breakdown = new Breakdowns(run, scenario.frame(), summaries.get(scenario.frame()));
      for (String group : run.groups().keySet()) {
        estimates.addAll(estimates(run, run.totals(group)));
        breakdowns.add(breakdown.of(run.totals(group)));
        run.limit(group).ifPresent(limits::add);
      }
      MethodText.describeTotals(run);
      Caveats.review(run, summaries.get(scenario.frame()));
      ModelAnalyses.analyse(run);
      DeathAnalyses.analyse(run);
      RareAnalyses.analyse(run);
    }
    DeathAnalyses.compareScenarios(runs);
    ScenarioRun first = runs.get(0);
    List<Notebook> notebooks = runs.stream().map(ScenarioRun::notebook).toList();
    return new StudyResult(
        fishery,
        file.id(),
        file.title(),
        provenance,
        null,
        runs.stream().map(ScenarioRun::name).toList(),
        first.headline().map(Period::name).orElse(null),
        first.study().uncertainty().level(),
        estimates,
        limits,
        summaries,
        breakdowns,
        Notebook.findingsOf(notebooks),
        notebooks.stream().flatMap(notebook -> notebook.exhibits().stream()).toList(),
        Notebook.methodsOf(notebooks),
        notebooks.stream().flatMap(notebook -> notebook.alerts().stream()).toList(),
        runs.stream()
            .flatMap(run -> run.periods().stream())
            .filter(period -> !period.isYear())
            .distinct()
            .map(
                period ->
                    new StudyResult.NamedPeriod(
                        period.name(),
                        period.years().first(),
                        period.years().last(),
                        period.summed()))
            .toList());
  }

  private static List<Estimate> estimates(ScenarioRun run, GroupTotals group) {
    List<Estimate> estimates = new ArrayList<>();
    for (Period period : run.periods()) {
      for (String quantity : run.quantities().names()) {
        Total total = group.total(period, quantity);
        estimates.add(RareAnalyses.revise(run, total, Estimates.of(run, total)));
      }
    }
    return estimates;
  }

  private static FrameResult summarise(StudyFile file, int frame, FrameData data) {
    List<Scenario> users =
        file.scenarios().stream().filter(scenario -> scenario.frame() == frame).toList();
    return FrameSummary.of(data, users.get(0).study(), users.stream().map(Scenario::name).toList());
  }
}
