/**
 * What every service needs once. Shared settings are in {@code
 * META-INF/microprofile-config.properties} and shared tables in {@code db/messaging}; a service's
 * own migrations go in {@code db/migration}, and take their versions from the same sequence.
 */
package org.codend.service;
