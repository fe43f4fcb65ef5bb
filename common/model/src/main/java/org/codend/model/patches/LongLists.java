package org.codend.model.patches;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.codend.model.results.Breakdown;
import org.codend.model.results.Estimate;
import org.codend.model.results.Exhibit;
import org.codend.model.results.Finding;
import org.codend.model.results.FrameResult;
import org.codend.model.results.StudyResult;
import org.codend.model.results.Table;

/**
 * The lists of a result that grow with its species and strata. Each component has one list for each
 * owner: the result, or each of its frames, breakdowns or exhibits.
 */
record LongLists(
    List<List<Estimate>> estimates,
    List<List<Finding>> findings,
    List<List<FrameResult.Coverage>> strata,
    List<List<FrameResult.MapSquare>> squares,
    List<List<Breakdown.AppliedRate>> rates,
    List<List<Table.Row>> rows) {
  static LongLists of(StudyResult result) {
    return new LongLists(
        List.of(result.estimates()),
        List.of(result.findings()),
        result.frames().stream().map(FrameResult::strata).toList(),
        result.frames().stream().map(FrameResult::map).toList(),
        result.breakdowns().stream().map(Breakdown::rates).toList(),
        result.exhibits().stream()
            .map(exhibit -> exhibit instanceof Table table ? table.rows() : List.<Table.Row>of())
            .toList());
  }

  /** The result with each of these lists empty. */
  static StudyResult outline(StudyResult result) {
    return new LongLists(
            empty(1),
            empty(1),
            empty(result.frames().size()),
            empty(result.frames().size()),
            empty(result.breakdowns().size()),
            empty(result.exhibits().size()))
        .within(result);
  }

  static <T> List<T> joined(List<List<T>> lists) {
    return lists.stream().flatMap(List::stream).toList();
  }

  /** The result with these lists in place of its own. */
  StudyResult within(StudyResult result) {
    return new StudyResult(
        result.fishery(),
        result.study(),
        result.title(),
        result.provenance(),
        result.failure(),
        result.scenarios(),
        result.headlinePeriod(),
        result.confidence(),
        estimates.getFirst(),
        result.limits(),
        IntStream.range(0, strata.size())
            .mapToObj(index -> frame(result.frames().get(index), index))
            .toList(),
        IntStream.range(0, rates.size())
            .mapToObj(index -> breakdown(result.breakdowns().get(index), index))
            .toList(),
        findings.getFirst(),
        IntStream.range(0, rows.size())
            .mapToObj(index -> exhibit(result.exhibits().get(index), index))
            .toList(),
        result.methods(),
        result.alerts(),
        result.periods(),
        result.names(),
        result.report());
  }

  private FrameResult frame(FrameResult frame, int index) {
    return new FrameResult(
        frame.scenarios(),
        frame.dimensions(),
        strata.get(index),
        frame.tallies(),
        squares.get(index));
  }

  private Breakdown breakdown(Breakdown breakdown, int index) {
    return new Breakdown(
        breakdown.scenario(),
        breakdown.group(),
        breakdown.frame(),
        rates.get(index),
        breakdown.tallies());
  }

  private Exhibit exhibit(Exhibit exhibit, int index) {
    return exhibit instanceof Table table
        ? new Table(table.caption(), table.columns(), rows.get(index))
        : exhibit;
  }

  private static <T> List<List<T>> empty(int owners) {
    return Collections.nCopies(owners, List.of());
  }
}
