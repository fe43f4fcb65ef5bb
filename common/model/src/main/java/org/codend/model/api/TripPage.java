package org.codend.model.api;

import java.util.List;

/** Some of the trips that a search found, and how many it found. */
public record TripPage(long total, List<TripListing> trips) {}
