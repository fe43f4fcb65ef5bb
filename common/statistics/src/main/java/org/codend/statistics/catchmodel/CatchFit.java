package org.codend.statistics.catchmodel;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.codend.statistics.design.Design;
import org.codend.statistics.design.ModelMatrix;
import org.codend.statistics.design.Term;
import org.codend.statistics.design.UnfitModelException;
import org.codend.statistics.glm.GlmFit;
import org.codend.statistics.glm.Regression;

/** A catch model fitted to observed tows. Immutable, so threads may refit it at once. */
public final class CatchFit {
  private final CatchFamily family;
  private final Design design;
  private final Tows tows;
  private final ModelMatrix matrix;
  private final List<Component> components;
  private final List<GlmFit> parts;

  private CatchFit(
      CatchFamily family,
      Design design,
      Tows tows,
      ModelMatrix matrix,
      List<Component> components,
      List<GlmFit> parts) {
    this.family = family;
    this.design = design;
    this.tows = tows;
    this.matrix = matrix;
    this.components = components;
    this.parts = parts;
  }

  /**
   * Fits by maximum likelihood.
   *
   * @throws UnfitModelException if the family or the terms do not suit the tows
   */
  public static CatchFit of(CatchFamily family, List<Term> terms, Tows tows) {
    if (tows.size() == 0) {
      throw new UnfitModelException("there is no observed tow to fit the model to");
    }
    Design design = Design.of(terms, tows.covariates());
    ModelMatrix matrix = design.encode(tows.covariates());
    CatchFamily tuned = family.tunedTo(design, tows);
    List<Component> components = tuned.components(tows);
    List<GlmFit> parts =
        components.stream()
            .map(
                part ->
                    new Regression(
                            part.family(), matrix, part.response(), tows.unitOf(), tows.units())
                        .fit())
            .toList();
    return new CatchFit(tuned, design, tows, matrix, components, parts);
  }

  /** The same model with each sampling unit counted as many times as its weight says. */
  public CatchFit refit(double[] unitWeights) {
    return new CatchFit(
        family,
        design,
        tows,
        matrix,
        components,
        parts.stream().map(part -> part.refit(unitWeights)).toList());
  }

  public CatchFamily family() {
    return family;
  }

  public Design design() {
    return design;
  }

  public Tows tows() {
    return tows;
  }

  /** The patterns of the observed tows. */
  public ModelMatrix matrix() {
    return matrix;
  }

  public List<Component> components() {
    return components;
  }

  public GlmFit part(int index) {
    return parts.get(index);
  }

  public boolean converged() {
    return parts.stream().allMatch(GlmFit::converged);
  }

  public boolean separated() {
    return parts.stream().anyMatch(GlmFit::separated);
  }

  /** The number of coefficients that the data determine, over all components. */
  public int rank() {
    return parts.stream().mapToInt(GlmFit::rank).sum();
  }

  /**
   * The catch per unit effort of a pattern, or NaN if the data do not determine it. Where the
   * chance of any catch has gone to zero the rate is zero, whatever a positive catch would be.
   */
  public double rate(ModelMatrix patterns, int pattern) {
    double rate = 1;
    for (int part = 0; part < parts.size() && rate != 0; part++) {
      rate *= factor(part, patterns, pattern);
    }
    return Double.isFinite(rate) ? rate : Double.NaN;
  }

  /**
   * Whether every component has an estimate here; a delta model has none without a positive tow.
   */
  public boolean estimates(ModelMatrix patterns, int pattern) {
    return IntStream.range(0, parts.size())
        .allMatch(part -> Double.isFinite(factor(part, patterns, pattern)));
  }

  double factor(int part, ModelMatrix patterns, int pattern) {
    GlmFit fit = parts.get(part);
    return components
        .get(part)
        .factor()
        .applyAsDouble(fit.predictor(patterns, pattern), fit.auxiliary());
  }

  /** The expected catch of each observed tow, NaN where it is not determined. */
  public double[] expectedCatches() {
    double[] rates = new double[matrix.patterns()];
    Arrays.setAll(rates, pattern -> rate(matrix, pattern));
    double[] expected = new double[tows.size()];
    Arrays.setAll(expected, tow -> tows.efforts()[tow] * rates[matrix.patternOf()[tow]]);
    return expected;
  }
}
