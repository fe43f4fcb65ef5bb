package org.codend.model.events;

/** A study file as it was submitted. Revisions count from 1. */
public record StudyRevision(String id, int revision, String source) {}
