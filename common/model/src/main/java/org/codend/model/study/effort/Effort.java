package org.codend.model.study.effort;

import org.codend.model.binding.Doc;

/** Observed and fleet effort. */
public record Effort(
    @Doc("The effort of an observed tow.") ObservedEffort observed,
    @Doc("The effort of the whole fleet.") FleetEffort fleet) {}
