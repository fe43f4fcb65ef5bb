package org.codend.system.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpRequest;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.codend.cli.http.Http;
import org.codend.cli.http.Reply;

/** Enough of a browser to get through Keycloak's forms: cookies and redirects, but no scripts. */
public final class FormBrowser {
  private static final Pattern ACTION = Pattern.compile("<form[^>]* action=\"([^\"]+)\"");
  private static final Pattern HIDDEN =
      Pattern.compile("<input type=\"hidden\" name=\"([^\"]+)\" value=\"([^\"]*)\"");
  private static final int MOST_REDIRECTS = 10;

  private final Map<String, String> cookies = new TreeMap<>();

  public Reply open(URI address) {
    return follow(send(Http.request(address).header("Accept", "text/html")));
  }

  /** Sends the page's first form, with these fields and its hidden ones. */
  public Reply submit(Reply page, Map<String, String> fields) {
    Matcher action = ACTION.matcher(page.text());
    assertThat(action.find()).as("a form in %s", page).isTrue();
    Map<String, String> all = new TreeMap<>(fields);
    HIDDEN
        .matcher(page.text())
        .results()
        .forEach(hidden -> all.put(hidden.group(1), hidden.group(2)));
    HttpRequest form =
        Http.form(page.address().resolve(StringEscapeUtils.unescapeHtml4(action.group(1))), all);
    return follow(send(HttpRequest.newBuilder(form, (name, value) -> true)));
  }

  public Reply signIn(URI address, String user, String password) {
    return submit(open(address), Map.of("username", user, "password", password));
  }

  /** Sends one request with the cookies held. */
  public Reply send(HttpRequest.Builder request) {
    if (!cookies.isEmpty()) {
      request.header("Cookie", String.join("; ", cookies.values()));
    }
    Reply reply = Http.send(request.build());
    for (String header : reply.headers().allValues("Set-Cookie")) {
      String cookie = header.split(";", -1)[0];
      String name = cookie.substring(0, cookie.indexOf('='));
      if (header.contains("Max-Age=0")) {
        cookies.remove(name);
      } else {
        cookies.put(name, cookie);
      }
    }
    return reply;
  }

  private Reply follow(Reply first) {
    Reply reply = first;
    for (int hops = 0; reply.status() / 100 == 3 && hops < MOST_REDIRECTS; hops++) {
      reply =
          send(
              Http.request(reply.address().resolve(reply.header("Location")))
                  .header("Accept", "text/html"));
    }
    return reply;
  }
}
