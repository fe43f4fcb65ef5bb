/**
 * The Northeast bottom trawl example: one set of synthetic tows that fits three published tables.
 */
package org.codend.examples.cetaceans;
