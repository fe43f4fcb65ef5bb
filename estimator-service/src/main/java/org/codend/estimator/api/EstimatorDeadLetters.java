package org.codend.estimator.api;

import jakarta.ws.rs.Path;
import org.codend.service.access.Caller;
import org.codend.service.messaging.DeadLetterRoutes;
import org.codend.service.messaging.DeadLetters;

/** The stratified events that could not be applied. */
@Path("/api/estimator/dead-letters")
public class EstimatorDeadLetters extends DeadLetterRoutes {
  EstimatorDeadLetters(DeadLetters letters, Caller caller) {
    super(letters, caller);
  }
}
