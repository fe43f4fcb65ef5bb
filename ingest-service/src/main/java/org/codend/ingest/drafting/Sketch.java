package org.codend.ingest.drafting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.codend.ingest.settings.Columns;
import org.codend.ingest.settings.TableKind;
import org.codend.ingest.tables.Heading;
import org.codend.model.survey.SideKind;

/** A sheet, with a guess at which table it is and at what its columns are. */
final class Sketch {
  private static final int SAMPLED_ROWS = 50_000;
  private static final Pattern FLEET = Pattern.compile("(?i)fleet|log(book|dat)|landings");
  private static final Pattern OBSERVED = Pattern.compile("(?i)tow|haul|sets|obs");
  private static final List<Role> OF_CATCHES =
      List.of(Role.TRIP_ID, Role.TOW_ID, Role.SPECIES, Role.COUNT);

  final String title;
  final TableKind kind;

  /** For each of Codend's columns, the file's columns that it is read from. */
  final Map<String, List<String>> mapping = new LinkedHashMap<>();

  private final Map<String, ColumnFacts> facts = new LinkedHashMap<>();

  Sketch(Heading heading) {
    heading.names().stream()
        .filter(name -> !name.isEmpty())
        .forEach(name -> facts.put(name, new ColumnFacts(name)));
    AtomicInteger rows = new AtomicInteger();
    heading.rows(
        line -> {
          for (int i = 0; i < heading.names().size(); i++) {
            ColumnFacts column = facts.get(heading.names().get(i));
            if (column != null) {
              column.add(line.cell(i));
            }
          }
          return rows.incrementAndGet() < SAMPLED_ROWS;
        });
    List<String> titles = heading.sheet().titles();
    title =
        titles.stream()
            .filter(name -> TableKind.named(name).isPresent())
            .findFirst()
            .orElse(titles.get(titles.size() - 1));
    kind = TableKind.named(title).orElseGet(this::guessKind);
    if (kind.side() == null) {
      roles()
          .forEach(role -> find(role).ifPresent(name -> mapping.put(role.column(), List.of(name))));
    }
  }

  private TableKind guessKind() {
    Optional<SideKind> side =
        Arrays.stream(SideKind.values())
            .filter(known -> facts.keySet().containsAll(known.requiredColumns()))
            .findFirst();
    if (side.isPresent()) {
      return TableKind.of(side.get());
    }
    if (FLEET.matcher(title).find()) {
      return TableKind.FLEET_EFFORT;
    }
    if (find(Role.SPECIES).isPresent()) {
      return TableKind.CATCHES;
    }
    if (find(Role.TOW_ID).isPresent() || OBSERVED.matcher(title).find()) {
      return TableKind.TOWS;
    }
    return find(Role.TRIP_ID).isPresent() ? TableKind.TRIPS : TableKind.FLEET_EFFORT;
  }

  private List<Role> roles() {
    if (kind.equals(TableKind.CATCHES)) {
      return OF_CATCHES;
    }
    if (kind.equals(TableKind.TRIPS)) {
      return List.of(Role.TRIP_ID, Role.VESSEL_ID);
    }
    List<Role> roles =
        new ArrayList<>(List.of(Role.DATE, Role.TIME, Role.END_TIME, Role.LAT, Role.LON));
    if (find(Role.DATE).isEmpty()) {
      roles.addAll(List.of(Role.YEAR, Role.MONTH, Role.DAY));
    }
    if (kind.equals(TableKind.TOWS)) {
      roles.addAll(0, List.of(Role.TRIP_ID, Role.TOW_ID, Role.VESSEL_ID));
    }
    return roles;
  }

  Optional<String> find(Role role) {
    return role.among(facts.keySet());
  }

  boolean has(String column) {
    return facts.containsKey(column);
  }

  /** The filled columns that play none of Codend's roles. */
  Stream<ColumnFacts> others() {
    Set<String> taken =
        new HashSet<>(
            Set.of(Columns.ROW_NAME, Columns.YEAR, Columns.MONTH, Columns.UNOBSERVED_TOWS));
    mapping.values().forEach(taken::addAll);
    return facts.values().stream()
        .filter(column -> column.isFilled() && !taken.contains(column.name));
  }

  Stream<ColumnFacts> columns() {
    return facts.values().stream();
  }
}
