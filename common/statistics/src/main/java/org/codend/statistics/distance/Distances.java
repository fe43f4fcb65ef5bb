package org.codend.statistics.distance;

import java.util.Arrays;

/** The perpendicular distances of the groups seen within the truncation distance. */
public sealed interface Distances {
  double truncation();

  int count();

  double logLikelihood(DetectionFunction function);

  /** The counts by interval that goodness of fit is judged on. */
  Binned histogram();

  /** The most parameters that these data can determine. */
  int mostParameters();

  /** Altitude times the tangent of the angle from straight down, in degrees under 90. */
  static double fromAngle(double degrees, double altitude) {
    if (!(degrees >= 0 && degrees < 90 && altitude > 0)) {
      throw new IllegalArgumentException(
          "the angle must be from 0 to under 90 degrees, and the altitude above 0");
    }
    return altitude * Math.tan(Math.toRadians(degrees));
  }

  /** Measured distances; each contributes the density g(x) / half-width. */
  record Exact(double[] values, double truncation) implements Distances {
    /** Leaves out what lies beyond the truncation distance. */
    public Exact {
      if (!(truncation > 0) || Arrays.stream(values).anyMatch(x -> !(x >= 0))) {
        throw new IllegalArgumentException("distances must be 0 or more, and truncation above 0");
      }
      values = Arrays.stream(values).filter(x -> x <= truncation).sorted().toArray();
    }

    @Override
    public int count() {
      return values.length;
    }

    @Override
    public double logLikelihood(DetectionFunction function) {
      double sum = 0;
      for (double x : values) {
        sum += Math.log(function.at(x));
      }
      return sum - count() * Math.log(function.effectiveHalfWidth());
    }

    /** Equal intervals, as many as the root of the count. */
    @Override
    public Binned histogram() {
      int bins = Math.max(2, (int) Math.round(Math.sqrt(count())));
      double[] edges = new double[bins + 1];
      Arrays.setAll(edges, i -> i == bins ? truncation : truncation * i / bins);
      return Binned.of(values, edges);
    }

    @Override
    public int mostParameters() {
      return count() - 1;
    }
  }

  /** Counts between edges that start at 0; each contributes its interval's share of the area. */
  record Binned(double[] edges, int[] counts) implements Distances {
    public Binned {
      boolean valid = counts.length > 0 && edges.length == counts.length + 1 && edges[0] == 0;
      for (int i = 0; valid && i < counts.length; i++) {
        valid = edges[i] < edges[i + 1] && counts[i] >= 0;
      }
      if (!valid) {
        throw new IllegalArgumentException("bin edges must rise from 0, with one count per bin");
      }
    }

    /** A distance on an edge falls in the nearer bin; one beyond the last edge is left out. */
    public static Binned of(double[] distances, double[] edges) {
      int[] counts = new int[edges.length - 1];
      for (double x : distances) {
        int found = Arrays.binarySearch(edges, x);
        int bin = Math.max(0, found >= 0 ? found - 1 : -found - 2);
        if (bin < counts.length) {
          counts[bin]++;
        }
      }
      return new Binned(edges, counts);
    }

    @Override
    public double truncation() {
      return edges[counts.length];
    }

    @Override
    public int count() {
      return Arrays.stream(counts).sum();
    }

    @Override
    public double logLikelihood(DetectionFunction function) {
      double[] shares = shares(function);
      double sum = 0;
      for (int i = 0; i < counts.length; i++) {
        sum += counts[i] == 0 ? 0 : counts[i] * Math.log(shares[i]);
      }
      return sum;
    }

    @Override
    public Binned histogram() {
      return this;
    }

    @Override
    public int mostParameters() {
      return Math.min(counts.length, count()) - 1;
    }

    double[] shares(DetectionFunction function) {
      double[] areas = new double[counts.length];
      Arrays.setAll(areas, i -> function.area(edges[i], edges[i + 1]));
      double total = Arrays.stream(areas).sum();
      return Arrays.stream(areas).map(area -> area / total).toArray();
    }
  }
}
