package org.codend.statistics.catchmodel;

import java.util.List;
import org.codend.statistics.design.Design;

/** A way to model catch per unit effort. */
public sealed interface CatchFamily
    permits PoissonCatch,
        NegativeBinomialCatch,
        ZeroInflatedCatch,
        BinomialCatch,
        TweedieCatch,
        DeltaCatch,
        LogCpueCatch {

  /** What a likelihood measures. Information criteria compare only models of one scale. */
  enum Scale {
    COUNTS,
    AMOUNTS,
    TRANSFORMED
  }

  String name();

  Scale scale();

  /**
   * The regressions whose factors multiply to the rate.
   *
   * @throws UnfitModelException if the family cannot describe such catches
   */
  List<Component> components(Tows tows);

  /** The distribution of each tow's catch under a full fit. */
  CatchDistribution distribution(CatchFit fit);

  /**
   * This family with any setting that is estimated once, and then held through refits, filled in.
   */
  default CatchFamily tunedTo(Design design, Tows tows) {
    return this;
  }
}
