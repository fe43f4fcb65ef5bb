package org.codend.estimator.survey;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.codend.estimator.engine.ScenarioRun;
import org.codend.estimator.rates.Rate;
import org.codend.model.results.Origin;
import org.codend.model.strata.Stratum;
import org.codend.statistics.uncertainty.Uncertain;

/** Carries rates between strata as rate / density there x density here, and keeps the record. */
public final class Catchability {
  /** One extrapolation; {@code to} is a survey stratum. */
  record Carried(
      String species,
      Stratum to,
      Rate.Known source,
      Uncertain sourceDensity,
      Uncertain catchability,
      Uncertain density,
      Rate.Known rate) {}

  private record Key(String species, Rate.Known source, Stratum from, Stratum to) {}

  private final ScenarioRun run;
  private final Map<Key, Rate> rates = new HashMap<>();
  private final List<Carried> carried = new ArrayList<>();

  private Catchability(ScenarioRun run) {
    this.run = run;
  }

  public static Catchability of(ScenarioRun run) {
    return run.shared(Catchability.class, () -> new Catchability(run));
  }

  /**
   * The rate in one full stratum, from the rate of another; missing where a zero stands in the way.
   */
  public Rate carry(String species, Rate.Known source, Stratum from, Stratum to) {
    List<String> by = Densities.of(run).settings().by();
    return rates.computeIfAbsent(
        new Key(species, source, from.only(by), to.only(by)), this::extrapolate);
  }

  List<Carried> carried() {
    return List.copyOf(carried);
  }

  private Rate extrapolate(Key key) {
    Optional<Uncertain> there = density(key.species(), key.from());
    Optional<Uncertain> here = density(key.species(), key.to());
    if (there.isEmpty() || here.isEmpty()) {
      Stratum lacking = there.isEmpty() ? key.from() : key.to();
      return new Rate.Missing("there is no density above zero in " + lacking);
    }
    Rate.Known source = key.source();
    if (source.value().value() == 0) {
      return new Rate.Missing("the stratum that catchability comes from has no take");
    }
    Uncertain catchability = source.value().dividedBy(there.get());
    Rate.Known rate =
        new Rate.Known(
            catchability.times(here.get()),
            Origin.EXTRAPOLATED,
            "density in " + key.to() + ", with catchability from " + source.source(),
            source.support());
    carried.add(
        new Carried(key.species(), key.to(), source, there.get(), catchability, here.get(), rate));
    return rate;
  }

  /** Seeing none does not show that none are there, so a zero never yields a rate. */
  private Optional<Uncertain> density(String species, Stratum stratum) {
    return Densities.of(run).corrected(species, stratum).filter(density -> density.value() > 0);
  }
}
