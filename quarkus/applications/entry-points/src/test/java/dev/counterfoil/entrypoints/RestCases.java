package dev.counterfoil.entrypoints;

import static dev.counterfoil.harness.QuarkusApplication.CLERK;
import static dev.counterfoil.harness.QuarkusApplication.SECRET;
import static dev.counterfoil.harness.QuarkusApplication.fields;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.harness.JournalView;
import dev.counterfoil.harness.QuarkusApplication.Visit;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What Quarkus REST, its client and Panache have that other runtimes lack. */
interface RestCases extends EntryPointCases {

    @Test
    default void hidesOnlyTheValueOfAParameterThatHasNoNameGiven() throws Exception {
        Visit visit = app().post("/counter/accounts", FORM, "name=ann&password=" + SECRET, asClerk());

        assertThat(fields(visit.record(), "http.request.body.content", "user.name", "user.roles"))
                .containsExactly("name=ann&password=***", "clerk", STAFF);
    }

    @Test
    default void namesTheParametersOfAStaticMethodAsInTheSource() throws Exception {
        Visit visit = app().post("/counter/accounts", FORM, "name=bob&password=" + SECRET);

        assertThat(fields(app().call(visit.id(), "Account.add"), "counterfoil.arguments", "counterfoil.target"))
                .containsExactly("{\"name\":\"bob\",\"password\":\"***\"}", "account/bob");
    }

    @Test
    default void recordsTheRootCauseOfAFailedCommit() throws Exception {
        app().post("/counter/accounts", FORM, "name=twin&password=" + SECRET);
        Visit second = app().post("/counter/accounts", FORM, "name=twin&password=" + SECRET);

        assertThat(List.of(second.record(), app().call(second.id(), "Counter.open")))
                .allSatisfy(record -> {
                    assertThat(fields(record, "event.outcome", "counterfoil.root_cause.type"))
                            .containsExactly("failure", "org.h2.jdbc.JdbcSQLIntegrityConstraintViolationException");
                    assertThat(record.field("counterfoil.root_cause.message").orElseThrow())
                            .contains("Unique index");
                });
    }

    @Test
    default void recordsTheNameAndSizeOfAnUpload() throws Exception {
        String parts =
                "--b\r\nContent-Disposition: form-data; name=\"file\"; filename=\"plan.txt\"\r\n\r\nhello\r\n--b--\r\n";

        Visit visit = app().post("/counter/uploads", "multipart/form-data; boundary=b", parts);

        assertThat(fields(
                        app().call(visit.id(), "Counter.upload"),
                        "counterfoil.arguments.file.fileName",
                        "counterfoil.arguments.file.size"))
                .containsExactly("plan.txt", "5");
    }

    @ParameterizedTest
    @CsvSource({"text/plain, priceAsText", "application/json, priceAsJson"})
    default void tellsApartTwoMethodsOnOnePath(String type, String method) throws Exception {
        Visit visit = app().send("GET", "/counter/price", "Accept", type);

        assertThat(visit.record().field("code.function.name")).contains(Counter.class.getName() + "." + method);
    }

    @Test
    default void followsAnUnregisteredClientAndTheMdcIntoCallbacks() throws Exception {
        String id = app().nextId();

        String reply = HttpClient.newHttpClient()
                .send(
                        HttpRequest.newBuilder(app().server().uri("/counter/relay"))
                                .headers("Authorization", CLERK, "X-Request-Id", id)
                                .build(),
                        HttpResponse.BodyHandlers.ofString())
                .body();

        assertThat(reply).isEqualTo("took 7 for clerk");
        assertThat(fields(app().journal().await(JournalView.ends("client", id)), "event.action", "user.name"))
                .containsExactly("GET /counter/price", "clerk");
        assertThat(app().call(id, "Stockroom.take").field("user.name")).contains("clerk");
    }
}
