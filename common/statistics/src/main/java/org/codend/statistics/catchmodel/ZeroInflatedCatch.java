package org.codend.statistics.catchmodel;

import java.util.List;
import org.codend.statistics.glm.Binomial;
import org.codend.statistics.glm.Family;
import org.codend.statistics.glm.GlmFit;
import org.codend.statistics.glm.ZeroInflatedPoisson;

/**
 * A share pi of tows can catch nothing, and the rest catch Poisson counts with mean effort x
 * exp(x'b), as {@code pscl::zeroinfl(y ~ x | 1)}. The rate is (1 - pi) exp(x'b).
 */
public record ZeroInflatedCatch() implements CatchFamily {
  @Override
  public String name() {
    return "zero-inflated-poisson";
  }

  @Override
  public Scale scale() {
    return Scale.COUNTS;
  }

  @Override
  public List<Component> components(Tows tows) {
    tows.requireCounts(name());
    Family family = new ZeroInflatedPoisson();
    return List.of(new Component("rate", family, tows.withEffortOffset(), false, family::mean));
  }

  @Override
  public CatchDistribution distribution(CatchFit fit) {
    GlmFit part = fit.part(0);
    double share = Binomial.LOGIT.inverseLink(part.shape());
    CatchDistribution.Cumulative cumulative =
        (tow, count) ->
            share + (1 - share) * PoissonCatch.cumulative(count, Math.exp(part.fitted(tow)));
    double[] catches = fit.tows().catches();
    return CatchDistribution.ofCounts(
        fit.tows(),
        tow ->
            catches[tow] == 0
                ? Math.log(cumulative.at(tow, 0))
                : Math.log1p(-share)
                    + PoissonCatch.logProbability(catches[tow], Math.exp(part.fitted(tow))),
        cumulative,
        List.of(new CatchDistribution.Parameter("share of structural zeros", share)));
  }
}
