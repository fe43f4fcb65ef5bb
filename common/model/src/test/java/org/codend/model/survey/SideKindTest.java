package org.codend.model.survey;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.codend.model.fishery.Fields;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SideKindTest {
  @ParameterizedTest
  @CsvSource({
    "TRANSECTS, transect_id=a length=12.5, ''",
    "TRANSECTS, transect_id=a length=0, length",
    "TRANSECTS, length=far, transect_id length",
    "SIGHTINGS, transect_id=a species=green distance=0, ''",
    "SIGHTINGS, transect_id=a species=green distance_from=0 distance_to=83, ''",
    "SIGHTINGS, transect_id=a species=green, distance",
    "SIGHTINGS, transect_id=a species=green distance=-4 size=0, size distance",
    "SIGHTINGS, transect_id=a species=green angle=90, angle",
    "SIGHTINGS, transect_id=a species=green distance_from=83 distance_to=83, distance_to",
    "OUTCOMES, tow_minutes=40 died=Comatose, ''",
    "OUTCOMES, tow_minutes=40 died=maybe, died",
    "TOW_TIMES, tow_minutes=40 tows=1.5, tows"
  })
  void namesEachFaultyColumn(SideKind kind, String cells, String faulty) {
    Map<String, String> row =
        Arrays.stream(cells.split(" "))
            .map(cell -> cell.split("="))
            .collect(Collectors.toMap(cell -> cell[0], cell -> cell[1]));
    List<String> columns = new ArrayList<>();
    kind.check(new Fields(row), (column, cause) -> columns.add(column));
    assertThat(String.join(" ", columns)).isEqualTo(faulty);
  }
}
