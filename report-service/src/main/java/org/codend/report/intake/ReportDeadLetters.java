package org.codend.report.intake;

import jakarta.ws.rs.Path;
import org.codend.service.access.Caller;
import org.codend.service.messaging.DeadLetterRoutes;
import org.codend.service.messaging.DeadLetters;

@Path("/api/report/dead-letters")
public class ReportDeadLetters extends DeadLetterRoutes {
  ReportDeadLetters(DeadLetters letters, Caller caller) {
    super(letters, caller);
  }
}
