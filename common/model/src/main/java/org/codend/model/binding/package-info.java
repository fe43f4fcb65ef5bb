/**
 * Reads YAML into records, and names the line of every problem.
 *
 * <p>A component's key is its name in snake case. A key may be left out if the component is
 * nullable, has a {@link org.codend.model.binding.Default}, or is a list, map or boolean. One value
 * stands for a list of one. Enum constants are written in kebab case. A type with a static {@code
 * parse(String)} is read from a single value. A constructor refuses its values by throwing
 * IllegalArgumentException with a message for the file's author.
 */
package org.codend.model.binding;
