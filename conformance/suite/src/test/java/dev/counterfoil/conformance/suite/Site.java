package dev.counterfoil.conformance.suite;

import static dev.counterfoil.harness.JournalView.having;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.harness.JournalView;
import dev.counterfoil.harness.Server;
import java.net.CookieManager;
import java.net.http.HttpClient;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.List;

/**
 * A running application with a login.
 *
 * @param formAction the path to which its login form is posted
 */
record Site(Server server, String contextRoot, JournalView journal, String formAction) {
    /**
     * A reply with its record.
     *
     * @param events those of the whole request, each as "login clerk" or, with an attempted user, "login_failed (clerk)"
     */
    record Visit(HttpResponse<String> reply, AuditRecord record, List<String> events) {}

    Browser open() {
        return new Browser();
    }

    @Override
    public String toString() {
        return contextRoot + "/";
    }

    /** A client with cookies of its own, which follows no redirect. */
    final class Browser {
        private final HttpClient client = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .cookieHandler(new CookieManager())
                .build();

        Visit send(Request request) throws Exception {
            HttpResponse<String> reply = client.send(request.to(server, contextRoot), BodyHandlers.ofString());
            AuditRecord record = journal.await(JournalView.ends("http", request.id));
            List<String> events = journal.find(having("http.request.id", request.id)).stream()
                    .flatMap(each -> each.field("counterfoil.security").stream()
                            .map(type -> type
                                    + each.field("user.name").map(" "::concat).orElse("")
                                    + each.field("counterfoil.attempted_user")
                                            .map(" (%s)"::formatted)
                                            .orElse("")))
                    .toList();
            return new Visit(reply, record, events);
        }

        Visit get(String path) throws Exception {
            return send(Request.get(path));
        }

        Visit post(String path, String form) throws Exception {
            return send(Request.post(path, "application/x-www-form-urlencoded", form));
        }

        Visit submitForm(String name, String password) throws Exception {
            return post(formAction, "j_username=" + name + "&j_password=" + password);
        }

        /** Asks for a guarded page, fills in the form, and comes back. */
        Browser logIn() throws Exception {
            get("/staff");
            submitForm("clerk", Deployment.SECRET);
            get("/staff");
            return this;
        }
    }
}
