package org.codend.model.geo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Random;
import org.codend.model.fishery.Layer;
import org.codend.model.fishery.Refusal;
import org.junit.jupiter.api.Test;

class DamagedLayersTest {
  private static final String NOISE = "0123456789 -.,e[]{}\":\nnax";

  @Test
  void damagedFilesAreReadOrRefusedAndNeverCrash() {
    Map<Layer.Format, String> sound =
        Map.of(
            Layer.Format.GEOJSON,
            AreasTest.AREAS,
            Layer.Format.ASCII_GRID,
            "ncols 2\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 1\n1 2\n3 4\n");
    for (Layer.Format format : Layer.Format.values()) {
      Random random = new Random(7);
      int refused = 0;
      for (int round = 0; round < 3000; round++) {
        StringBuilder text = new StringBuilder(sound.get(format));
        int at = random.nextInt(text.length());
        text.replace(
            at,
            at + random.nextInt(random.nextInt(10) == 0 ? 400 : 4),
            String.valueOf(NOISE.charAt(random.nextInt(NOISE.length()))));
        try {
          Geography read = Geography.read("layer", new Layer("layer", format, text.toString()));
          if (read instanceof Grid grid) {
            grid.slopeAt(0.5, 0.5).ifPresent(slope -> assertThat(slope).isBetween(0.0, 90.0));
          } else {
            ((Areas) read).at(3, 0.5, "name").ifPresent(name -> assertThat(name).isNotBlank());
          }
        } catch (Refusal refusal) {
          assertThat(refusal.problems().get(0).line()).isBetween(1, 8);
          refused++;
        }
      }
      assertThat(refused).isBetween(1000, 2999);
    }
  }
}
