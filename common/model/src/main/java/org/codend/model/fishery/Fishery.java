package org.codend.model.fishery;

/**
 * The unit of access and of order.
 *
 * @param synthetic whether the data is made up, which every page and file must then say
 * @param minimumVessels viewers see no observed figure that rests on fewer vessels than this
 */
public record Fishery(String id, String title, boolean synthetic, int minimumVessels) {}
