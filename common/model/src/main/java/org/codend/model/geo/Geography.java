package org.codend.model.geo;

import org.codend.model.fishery.Layer;
import org.codend.model.fishery.Refusal;

/** A layer, read and ready for look-ups. */
public sealed interface Geography permits Grid, Areas {

  /** Reads a layer, or throws a {@link Refusal} that names the file and the line. */
  static Geography read(String file, Layer layer) {
    return switch (layer.format()) {
      case ASCII_GRID -> new GridReader(file, layer.text()).read();
      case GEOJSON -> AreasReader.read(file, layer.text());
    };
  }
}
