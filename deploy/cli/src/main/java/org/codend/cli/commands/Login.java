package org.codend.cli.commands;

import java.io.IOException;
import java.net.URI;
import org.codend.cli.signin.Deployments;
import org.codend.cli.signin.Issuer;
import org.codend.cli.signin.SavedLogin;
import org.codend.cli.stack.Site;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "login",
    description = "Sign in to a remote deployment; commands then go there until logout.")
public final class Login extends Subcommand {
  @Parameters(paramLabel = "URL", description = "The address of its dashboard.")
  private String address;

  @Override
  void run(Site site) throws IOException {
    URI deployment = Issuer.trusted(address);
    Issuer issuer = new Deployments(site.home(), System.getenv()).issuer(deployment);
    SavedLogin.create(site.home(), deployment, issuer, site.progress());
    site.progress().say("Signed in. Commands go to " + deployment + " until `codend logout`");
  }
}
