package org.codend.service.access;

import java.time.Instant;
import java.util.Set;

/**
 * A signed-in person or client. Unlike the {@link Caller}, it may be kept beyond the request.
 *
 * @param groups Keycloak group paths: /fisheries/ID, or /all-fisheries
 * @param expires when the token does
 */
public record User(String name, Set<String> roles, Set<String> groups, Instant expires) {
  public boolean may(Permission permission) {
    return permission.grantedTo(roles);
  }

  public boolean belongsTo(String fishery) {
    return may(Permission.OPERATE)
        || groups.contains("/all-fisheries")
        || groups.contains("/fisheries/" + fishery);
  }
}
