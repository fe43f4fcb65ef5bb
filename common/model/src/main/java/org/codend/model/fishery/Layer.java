package org.codend.model.fishery;

/** A grid or a set of areas that covariates are looked up in, as the text of its file. */
public record Layer(String name, Format format, String text) {
  public enum Format {
    ASCII_GRID,
    GEOJSON
  }
}
