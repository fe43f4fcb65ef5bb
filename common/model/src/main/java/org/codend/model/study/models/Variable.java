package org.codend.model.study.models;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.codend.model.binding.Require;
import org.codend.model.text.Names;

/**
 * A column or dimension as it enters a model: {@code depth_m}, {@code log(depth_m)} and so on.
 *
 * @param column in lower case
 */
public record Variable(Form form, String column) {
  private static final Pattern CALL = Pattern.compile("(\\w+)\\s*\\(([^()]*)\\)");

  /** How the column's values are used. */
  public enum Form {
    /** A dimension or a column of text is a factor; a column of numbers is continuous. */
    PLAIN,
    FACTOR,
    NUMBER,
    LOG,
    /** A factor whose classes a regression tree finds. */
    TREE
  }

  public static Variable parse(String text) {
    Matcher call = CALL.matcher(text.strip());
    boolean called = call.matches();
    String column = (called ? call.group(2) : text).strip();
    Require.that(
        !column.isEmpty() && column.chars().noneMatch(c -> "()~^|".indexOf(c) >= 0),
        "\""
            + text.strip()
            + "\" is not a term; write a column, log(column), factor(column), number(column) or tree(column), joined by : or *");
    return new Variable(
        called ? formNamed(call.group(1)) : Form.PLAIN, column.toLowerCase(Locale.ROOT));
  }

  private static Form formNamed(String function) {
    List<String> known = List.of("factor", "number", "log", "tree");
    Require.that(!function.equals("offset"), "effort is always the offset; leave offset() out");
    Require.that(
        known.contains(function),
        "\"" + function + "\" cannot transform a column" + Names.suggest(function, known));
    return Form.valueOf(function.toUpperCase(Locale.ROOT));
  }

  @Override
  public String toString() {
    return form == Form.PLAIN ? column : form.name().toLowerCase(Locale.ROOT) + "(" + column + ")";
  }
}
