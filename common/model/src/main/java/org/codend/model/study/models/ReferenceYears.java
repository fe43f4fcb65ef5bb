package org.codend.model.study.models;

/** Accepts no keys. */
public record ReferenceYears() {}
