package org.codend.model.api;

import java.util.List;

/** A fishery, its newest data version and the ids of its studies. */
public record FisheryListing(
    String id,
    String title,
    boolean synthetic,
    int minimumVessels,
    long version,
    List<String> studies) {}
