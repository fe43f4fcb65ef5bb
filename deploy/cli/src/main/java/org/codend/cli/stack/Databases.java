package org.codend.cli.stack;

import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Locale;

/** The stack's databases: one for each service and for Keycloak, each closed to the others. */
public record Databases(Home home) {
  private static final String ADMINISTRATOR = "postgres";

  /** Creates the part's user and database, unless they exist. */
  public void create(Part owner) throws IOException {
    try (Connection connection = administrator();
        Statement statement = connection.createStatement()) {
      if (!found(connection, "select 1 from pg_roles where rolname = ?", owner)) {
        String password = home.databasePassword(owner).replace("'", "''");
        statement.execute(
            String.format(Locale.ROOT, "create role %s login password '%s'", owner, password));
      }
      if (!found(connection, "select 1 from pg_database where datname = ?", owner)) {
        statement.execute("create database " + owner + " owner " + owner);
      }
      statement.execute("revoke all on database " + owner + " from public");
    } catch (SQLException e) {
      throw new IOException("Could not create the database " + owner + ": " + e.getMessage(), e);
    }
  }

  public void drop(Part owner) throws IOException {
    try (Connection connection = administrator();
        Statement statement = connection.createStatement()) {
      statement.execute("drop database if exists " + owner + " with (force)");
    } catch (SQLException e) {
      throw new IOException("Could not drop the database " + owner + ": " + e.getMessage(), e);
    }
  }

  public boolean answer() {
    try (Connection connection = administrator()) {
      return connection.isValid(10);
    } catch (SQLException notReady) {
      return false;
    }
  }

  private Connection administrator() throws SQLException {
    return DriverManager.getConnection(
        "jdbc:" + home.databaseAddress(ADMINISTRATOR) + "?sslmode=disable&loginTimeout=30",
        ADMINISTRATOR,
        home.databasePassword(Part.POSTGRES));
  }

  private static boolean found(Connection connection, String query, Part owner)
      throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(query)) {
      statement.setString(1, owner.toString());
      try (ResultSet rows = statement.executeQuery()) {
        return rows.next();
      }
    }
  }
}
