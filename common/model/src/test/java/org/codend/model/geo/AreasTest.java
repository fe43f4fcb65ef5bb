package org.codend.model.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.codend.model.fishery.Layer;
import org.codend.model.fishery.Refusal;
import org.junit.jupiter.api.Test;

class AreasTest {
  static final String AREAS =
      """
      {"type": "FeatureCollection", "features": [
        {"type": "Feature", "properties": {"NAME": "Ring", "code": 521},
         "geometry": {"type": "Polygon", "coordinates": [[[0,0],[4,0],[4,4],[0,4],[0,0]], [[1,1],[2,1],[2,2],[1,2],[1,1]]]}},
        {"type": "Feature", "properties": {"NAME": "Pair"},
         "geometry": {"type": "MultiPolygon", "coordinates": [[[[4,0],[8,0],[4,4],[4,0]]], [[[175,50],[185,50],[185,55],[175,55],[175,50]]]]}}
      ]}""";

  private static Areas read(String text) {
    return (Areas) Geography.read("zones.geojson", new Layer("zones", Layer.Format.GEOJSON, text));
  }

  @Test
  void namesTheAreaThatHoldsAPosition() {
    Areas areas = read(AREAS);

    assertThat(areas.at(3, 0.5, "name")).hasValue("Ring");
    assertThat(areas.at(3, 0.5, "code")).hasValue("521");
    assertThat(areas.at(1.5, 1.5, "name")).as("in the hole").isEmpty();
    assertThat(areas.at(1, 4, "name")).as("on a shared border").hasValue("Ring");
    assertThat(areas.at(1, 5, "name")).hasValue("Pair");
    assertThat(areas.at(3.5, 7, "name")).isEmpty();
    assertThat(areas.at(52, -178, "name")).as("across the date line").hasValue("Pair");
  }

  @Test
  void refusesWithTheLineAndTheCause() {
    Map.of(
            AREAS.replace("[4,4],[4,0]]]", "[4,4],[5,0]]]"),
            "line 4: a ring of this feature is open",
            AREAS.replace("MultiPolygon", "Point"),
            "line 4: this feature is neither",
            AREAS.replace("[0,4]", "[500000,3100000]"),
            "line 2: a position of this feature is not",
            AREAS.replace("\"Pair\"", "Pair"),
            "line 4: cannot be read as JSON",
            "{\"features\": " + "[".repeat(100),
            "nesting depth",
            "[]",
            "holds no areas")
        .forEach(
            (text, cause) ->
                assertThatThrownBy(() -> read(text))
                    .isInstanceOf(Refusal.class)
                    .hasMessageStartingWith("zones.geojson")
                    .hasMessageContaining(cause));
  }
}
