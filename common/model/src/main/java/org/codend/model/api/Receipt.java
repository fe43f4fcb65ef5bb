package org.codend.model.api;

import java.util.List;
import org.codend.model.fishery.Problem;

/**
 * The answer to an accepted submission or a dry run.
 *
 * @param version the data version whose results include it; the current one if nothing changed
 * @param studies the ids of the fishery's studies, each of which will reach that version
 */
public record Receipt(
    String fishery,
    long version,
    boolean changed,
    String summary,
    List<String> studies,
    List<Problem> warnings) {}
