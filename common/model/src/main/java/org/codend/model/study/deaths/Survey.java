package org.codend.model.study.deaths;

/** Accepts no keys. */
public record Survey() {}
