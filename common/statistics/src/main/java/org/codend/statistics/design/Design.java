package org.codend.statistics.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The coding of a model's terms as columns, fixed by the data it is fitted to and then applied to
 * any table. As in R, there is an intercept, main effects come before interactions, and a factor
 * drops its first level in a term whose remainder is also in the model.
 */
public final class Design {
  /** The most coefficients that a model may have. */
  public static final int MAX_COLUMNS = 400;

  /** One covariate within a term. A continuous one has no levels and one column. */
  private record Coding(String covariate, List<String> levels, int dropped) {
    int width() {
      return levels.isEmpty() ? 1 : levels.size() - dropped;
    }

    String label(int column) {
      return levels.isEmpty() ? covariate : covariate + "=" + levels.get(column + dropped);
    }
  }

  private record Block(Term term, int first, int width, List<Coding> codings) {}

  private final Map<String, List<String>> levels = new LinkedHashMap<>();
  private final List<Block> blocks = new ArrayList<>();
  private final List<String> columns = new ArrayList<>(List.of("intercept"));

  private Design() {}

  /**
   * Codes the terms by the levels that occur in the observed table.
   *
   * @throws UnfitModelException if that takes more than {@link #MAX_COLUMNS} coefficients
   */
  public static Design of(List<Term> terms, Frame observed) {
    Design design = new Design();
    Set<Set<String>> present = new HashSet<>(Set.of(Set.of()));
    for (Term term :
        terms.stream().sorted(Comparator.comparingInt(t -> t.covariates().size())).toList()) {
      if (present.add(Set.copyOf(term.covariates()))) {
        design.add(term, observed, present);
      }
    }
    return design;
  }

  private void add(Term term, Frame observed, Set<Set<String>> present) {
    List<Coding> codings = new ArrayList<>();
    long width = 1;
    for (String name : term.covariates()) {
      List<String> seen = levels.computeIfAbsent(name, n -> seenLevels(observed.get(n)));
      Set<String> remainder = new HashSet<>(term.covariates());
      remainder.remove(name);
      Coding coding = new Coding(name, seen, present.contains(remainder) ? 1 : 0);
      codings.add(coding);
      width *= coding.width();
      if (columns.size() + width > MAX_COLUMNS) {
        throw new UnfitModelException(
            "with "
                + term.name()
                + " the model has more than "
                + MAX_COLUMNS
                + " coefficients; group its levels or leave it out");
      }
    }
    blocks.add(new Block(term, columns.size(), (int) width, codings));
    for (int column = 0; column < width; column++) {
      columns.add(label(codings, column));
    }
  }

  private static String label(List<Coding> codings, int column) {
    List<String> labels = new ArrayList<>();
    int rest = column;
    for (Coding coding : codings) {
      labels.add(coding.label(rest % coding.width()));
      rest /= coding.width();
    }
    return String.join(":", labels);
  }

  private static List<String> seenLevels(Covariate covariate) {
    if (covariate instanceof Covariate.Categorical factor) {
      BitSet seen = new BitSet();
      Arrays.stream(factor.codes()).filter(code -> code >= 0).forEach(seen::set);
      return seen.stream().mapToObj(factor.levels()::get).toList();
    }
    return List.of();
  }

  /** The name of each coefficient. */
  public List<String> columns() {
    return List.copyOf(columns);
  }

  public List<Term> terms() {
    return blocks.stream().map(Block::term).toList();
  }

  public List<String> covariates() {
    return List.copyOf(levels.keySet());
  }

  /** The levels that the fit saw; none for a continuous covariate. */
  public List<String> levels(String covariate) {
    return levels.getOrDefault(covariate, List.of());
  }

  /** The coefficients with all but one term's set to zero. */
  public double[] only(Term term, double[] coefficients) {
    double[] kept = new double[coefficients.length];
    for (Block block : blocks) {
      if (block.term().equals(term)) {
        System.arraycopy(coefficients, block.first(), kept, block.first(), block.width());
      }
    }
    return kept;
  }

  /** Codes a table, collapsing rows whose covariates are equal into one pattern. */
  public ModelMatrix encode(Frame frame) {
    List<String> names = covariates();
    List<double[]> data = names.stream().map(name -> numbers(frame.get(name))).toList();
    BitSet incomplete = new BitSet();
    for (double[] values : data) {
      IntStream.range(0, values.length)
          .filter(row -> !Double.isFinite(values[row]))
          .forEach(incomplete::set);
    }
    Partition patterns = Partition.of(frame.rows(), row -> !incomplete.get(row));
    for (double[] values : data) {
      patterns = patterns.splitBy(row -> values[row]);
    }
    int[] starts = new int[patterns.size() + 1];
    int[] indices = new int[patterns.size() * (blocks.size() + 1)];
    double[] values = new double[indices.length];
    int entry = 0;
    for (int pattern = 0; pattern < patterns.size(); pattern++) {
      values[entry++] = 1;
      for (Block block : blocks) {
        int column = block.first();
        int stride = 1;
        double value = 1;
        for (Coding coding : block.codings()) {
          double datum = data.get(names.indexOf(coding.covariate()))[patterns.firstRows()[pattern]];
          if (coding.levels().isEmpty()) {
            value *= datum;
          } else if (datum < coding.dropped()) {
            value = 0;
          } else {
            column += stride * ((int) datum - coding.dropped());
          }
          stride *= coding.width();
        }
        if (value != 0) {
          indices[entry] = column;
          values[entry++] = value;
        }
      }
      starts[pattern + 1] = entry;
    }
    return new ModelMatrix(patterns.groupOf(), columns.size(), starts, indices, values);
  }

  /** A continuous covariate's values, or a factor's positions among the seen levels; else NaN. */
  private double[] numbers(Covariate covariate) {
    if (covariate instanceof Covariate.Categorical factor) {
      int[] positions = factor.levels().stream().mapToInt(levels(factor.name())::indexOf).toArray();
      return Arrays.stream(factor.codes())
          .mapToDouble(code -> code < 0 || positions[code] < 0 ? Double.NaN : positions[code])
          .toArray();
    }
    return ((Covariate.Continuous) covariate).values();
  }
}
