package org.codend.model.study.deaths;

import java.util.List;
import java.util.Optional;
import org.codend.model.strata.Stratum;
import org.codend.model.study.Group;
import org.codend.model.study.Objections;
import org.codend.model.study.Section;
import org.codend.model.study.Selector;
import org.codend.model.study.Study;
import org.codend.model.text.Names;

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
    checkSpecies(study, objections);
  }

  /** A misspelt species would otherwise leave the rule unused without a word. */
  default void checkSpecies(Study study, Objections objections) {
    List<Group> groups = List.copyOf(study.groups().values());
    List<String> known = groups.stream().flatMap(group -> group.species().stream()).toList();
    for (String name : species()) {
      if (groups.stream().anyMatch(group -> group.species().isEmpty())) {
        objections.add(name, "a setting by species needs every group to list its species");
      } else if (!groups.isEmpty() && !known.contains(name)) {
        objections.add(name, "\"" + name + "\" is in no group" + Names.suggest(name, known));
      }
    }
  }
}
