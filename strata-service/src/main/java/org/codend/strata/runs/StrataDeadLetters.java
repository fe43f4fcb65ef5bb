package org.codend.strata.runs;

import jakarta.ws.rs.Path;
import org.codend.service.access.Caller;
import org.codend.service.messaging.DeadLetterRoutes;
import org.codend.service.messaging.DeadLetters;

/** The submissions that this service could not apply. */
@Path("/api/strata/dead-letters")
public class StrataDeadLetters extends DeadLetterRoutes {
  StrataDeadLetters(DeadLetters letters, Caller caller) {
    super(letters, caller);
  }
}
