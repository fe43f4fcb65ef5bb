package org.codend.cli.commands;

import java.io.IOException;
import java.util.Optional;
import org.codend.cli.signin.SavedLogin;
import org.codend.cli.stack.Site;
import picocli.CommandLine.Command;

@Command(
    name = "logout",
    description = "End the remote session; commands go to the local stack again.")
public final class Logout extends Subcommand {
  @Override
  void run(Site site) throws IOException {
    Optional<SavedLogin> login = SavedLogin.find(site.home());
    if (login.isPresent()) {
      login.get().end(site.home());
    }
    site.progress()
        .say(login.map(ended -> "Logged out of " + ended.deployment()).orElse("Not logged in"));
  }
}
