package org.codend.model.api;

import java.util.List;

/** A first fishery.yaml and study, drafted from a fishery's files. */
public record Draft(String fisheryYaml, String studyId, String studyYaml, List<String> notes) {}
