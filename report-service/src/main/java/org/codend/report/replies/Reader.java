package org.codend.report.replies;

import org.codend.model.events.StudyKey;
import org.codend.model.text.Names;
import org.codend.report.editions.Audience;
import org.codend.service.access.Caller;
import org.codend.service.access.Permission;
import org.codend.service.access.User;
import org.codend.service.errors.Rejection;

/** A caller who has been let in to a study, and the edition that they get. */
public record Reader(StudyKey study, Audience audience, String name) {
  public static Reader admit(Caller caller, Permission permission, String fishery, String study) {
    User user = caller.require(permission, fishery);
    if (!Names.isIdentifier(study)) {
      throw Rejection.badRequest("A study's id has up to 63 lower-case letters, digits, - and _.");
    }
    return new Reader(
        new StudyKey(fishery, study),
        user.may(Permission.READ_CONFIDENTIAL) ? Audience.STAFF : Audience.VIEWERS,
        user.name());
  }
}
