package org.codend.model.api;

import java.util.List;
import org.codend.model.fishery.Problem;

/** The body of every error, as application/problem+json (RFC 9457). */
public record ErrorReply(String title, int status, String detail, List<Problem> problems) {}
