package org.codend.statistics.distance;

import java.util.Arrays;

/** The mean number of animals in a group. One group shows no spread: its standard error is 0. */
public record GroupSize(double mean, double standardError) {

  public static GroupSize of(double[] sizes) {
    double[] sorted = Arrays.stream(sizes).sorted().toArray();
    double mean =
        Arrays.stream(sorted)
            .average()
            .orElseThrow(() -> new IllegalArgumentException("no group was seen"));
    double squares = Arrays.stream(sorted).map(size -> (size - mean) * (size - mean)).sum();
    int n = sizes.length;
    return new GroupSize(mean, n == 1 ? 0 : Math.sqrt(squares / (n - 1) / n));
  }
}
