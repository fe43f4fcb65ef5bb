package org.codend.model.study.deaths;

import java.util.List;
import java.util.Optional;
import org.codend.model.strata.Stratum;
import org.codend.model.study.Objections;
import org.codend.model.study.Section;
import org.codend.model.study.Selector;
import org.codend.model.study.Study;

/** An entry that holds for some species in some strata. Of a list, the first that fits applies. */
public interface Rule extends Section {
  Selector where();

  /** Folded names; empty for every species. */
  List<String> species();

  default boolean fits(String name, Stratum stratum) {
    return (species().isEmpty() || species().contains(name)) && where().selects(stratum);
  }

  static <R extends Rule> Optional<R> first(List<R> rules, String name, Stratum stratum) {
    return rules.stream().filter(rule -> rule.fits(name, stratum)).findFirst();
  }

  @Override
  default void check(Study study, Objections objections) {
    study.checkStrata(where(), objections);
  }
}
