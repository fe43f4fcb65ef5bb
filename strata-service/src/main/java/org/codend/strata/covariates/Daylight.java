package org.codend.strata.covariates;

import java.time.ZonedDateTime;
import net.e175.klaus.solarpositioning.SPA;
import net.e175.klaus.solarpositioning.SolarPosition;

/**
 * The light at a time and place, from the sun's position (Reda and Andreas 2004). It is day while
 * the sun's upper edge shows, which with refraction is while its centre is above -0.833 degrees.
 * Dawn and dusk lie between that and the twilight angle, with the sun in the east and in the west.
 */
final class Daylight {
  private static final double HORIZON = -0.833;

  /**
   * Terrestrial less universal time, in seconds. A minute's error moves the sun by 0.001 degrees.
   */
  private static final double DELTA_T = 67;

  private Daylight() {}

  static String at(ZonedDateTime time, double lat, double lon, double twilight) {
    SolarPosition sun =
        SPA.calculateSolarPosition(time, lat, lon > 180 ? lon - 360 : lon, 0, DELTA_T);
    double elevation = 90 - sun.zenithAngle();
    if (elevation >= HORIZON) {
      return "day";
    }
    if (elevation < -twilight) {
      return "night";
    }
    return sun.azimuth() < 180 ? "dawn" : "dusk";
  }
}
