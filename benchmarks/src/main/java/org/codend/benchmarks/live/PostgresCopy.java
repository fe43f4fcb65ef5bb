package org.codend.benchmarks.live;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import org.codend.benchmarks.measuring.Timings;
import org.codend.cli.stack.Home;
import org.codend.cli.stack.Part;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;

/**
 * PostgreSQL's COPY of observer files into typed, logged tables with no index, on the stack's own
 * server.
 */
record PostgresCopy(double seconds, long tows) {
  private static final Map<String, String> COLUMNS =
      Map.of(
          "tows",
              "trip_id text, tow_id text, vessel_id text, date date, time time, lat float8, lon float8, stat_zone int, depth_ft float8, hours float8, program text, gear text, nets int, speed_kn float8, sea_state int, retrieval text",
          "trips",
              "trip_id text, unobserved_tows int, vessel_length_ft float8, hull text, ted_width_in float8",
          "catches",
              "trip_id text, tow_id text, species text, count int, condition text, entangled_in text");

  static PostgresCopy of(Home home, List<Path> files) throws IOException {
    try (Connection connection =
            DriverManager.getConnection(
                "jdbc:" + home.databaseAddress("postgres"),
                "postgres",
                home.databasePassword(Part.POSTGRES));
        Statement statement = connection.createStatement()) {
      statement.execute("drop schema if exists benchmark cascade; create schema benchmark");
      try {
        return copy(statement, connection.unwrap(PGConnection.class).getCopyAPI(), files);
      } finally {
        statement.execute("drop schema benchmark cascade");
      }
    } catch (SQLException e) {
      throw new IOException("COPY failed: " + e.getMessage(), e);
    }
  }

  private static PostgresCopy copy(Statement statement, CopyManager copier, List<Path> files)
      throws SQLException, IOException {
    double seconds = 0;
    long tows = 0;
    for (Path file : files) {
      String table = file.getFileName().toString().replace(".csv", "");
      statement.execute("create table benchmark." + table + " (" + COLUMNS.get(table) + ")");
      long start = System.nanoTime();
      try (InputStream in = Files.newInputStream(file)) {
        long rows =
            copier.copyIn("copy benchmark." + table + " from stdin (format csv, header)", in);
        tows += table.equals("tows") ? rows : 0;
      }
      seconds += Timings.since(start);
    }
    return new PostgresCopy(seconds, tows);
  }
}
