package org.codend.ingest.settings;

import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.io.IOCase;
import org.codend.model.binding.Inline;

/** The name of a file or sheet, in any case and with or without its ending; * is any text. */
@Inline
public record FilePattern(String pattern) {
  public boolean matches(String title) {
    return Stream.of(pattern, pattern.replaceFirst("\\.\\w+$", ""))
        .anyMatch(form -> FilenameUtils.wildcardMatch(title, form, IOCase.INSENSITIVE));
  }
}
