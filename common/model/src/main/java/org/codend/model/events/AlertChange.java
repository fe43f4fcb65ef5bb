package org.codend.model.events;

import org.codend.model.results.Alert;

/** An alert that a data version raised or cleared. */
public record AlertChange(
    String fishery, String study, long dataVersion, boolean raised, Alert alert) {}
