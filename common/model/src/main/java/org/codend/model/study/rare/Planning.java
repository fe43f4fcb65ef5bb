package org.codend.model.study.rare;

/** Accepts no keys. */
public record Planning() {}
