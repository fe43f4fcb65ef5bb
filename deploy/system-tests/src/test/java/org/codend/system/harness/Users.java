package org.codend.system.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.codend.cli.http.Reply;
import org.codend.cli.stack.Home;
import org.codend.cli.stack.Realm;
import org.codend.model.Json;

/** Users of the stack's realm, and their tokens. */
public final class Users {
  private final Home home;
  private final Realm realm;
  private final Map<String, String> tokens = new ConcurrentHashMap<>();

  Users(Home home) {
    this.home = home;
    this.realm = new Realm(home);
  }

  public String token(String role) {
    return tokens.computeIfAbsent(role, user -> realm.token(user, home.password(role)));
  }

  /** The token of a new user with one role in one fishery. */
  public String memberToken(String fishery, String role) {
    return tokens.computeIfAbsent(
        role + "-of-" + fishery,
        user -> realm.token(createMember(user, fishery, role), home.password(role)));
  }

  /** Creates a user named as given, whose password is that of the role's sample user. */
  public String createMember(String user, String fishery, String role) {
    String parent =
        Json.read(
                realm.administer("GET", "/group-by-path/fisheries", "").orFail().body(),
                Group.class)
            .id();
    Reply group =
        realm.administer(
            "POST", "/groups/" + parent + "/children", Json.text(Map.of("name", fishery)));
    assertThat(group.status()).as("%s", group).isIn(201, 409);
    add(
        """
        "users": [{"username": "%1$s", "enabled": true, "firstName": "Test", "lastName": "User",
          "email": "%1$s@example.org", "realmRoles": ["%2$s"], "groups": ["/fisheries/%3$s"],
          "credentials": [{"type": "password", "value": "%4$s"}]}]
        """
            .formatted(user, role, fishery, home.password(role)));
    return user;
  }

  /**
   * Creates a client for a scheduled job, whose secret is the password of the role's sample user.
   */
  public void addJob(String client, String role) {
    add(
        """
        "clients": [{"clientId": "%1$s", "secret": "%3$s", "serviceAccountsEnabled": true,
          "standardFlowEnabled": false, "defaultClientScopes": ["basic", "profile", "codend"]}],
        "users": [{"username": "service-account-%1$s", "serviceAccountClientId": "%1$s",
          "enabled": true, "realmRoles": ["%2$s"], "groups": ["/all-fisheries"]}]
        """
            .formatted(client, role, home.password(role)));
  }

  /** Adds users or clients, given as the members of a Keycloak partial import. */
  public void add(String members) {
    realm
        .administer("POST", "/partialImport", "{\"ifResourceExists\": \"SKIP\", " + members + "}")
        .orFail();
  }

  private record Group(String id) {}
}
