package dev.counterfoil.entrypoints;

import static dev.counterfoil.harness.JournalView.having;
import static dev.counterfoil.harness.QuarkusApplication.fields;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.entrypoints.stubs.Shift;
import dev.counterfoil.entrypoints.stubs.TillsGrpc;
import dev.counterfoil.harness.QuarkusApplication;
import dev.counterfoil.harness.QuarkusApplication.Visit;
import io.grpc.StatusRuntimeException;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Durable refusals and sampling beyond REST. A timeout of zero makes a wait for the journal fail as a dead disk would,
 * unless the disk has answered before the wait begins, so work is offered until it is refused.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class RefusalAndSamplingIT implements GrpcCaller {
    private final List<String> sampledAway = new ArrayList<>();
    private QuarkusApplication app;

    /** Offers work that takes an item from the stockroom. */
    private interface Offer {
        boolean isRefused(String item) throws Exception;
    }

    @BeforeAll
    void start() throws Exception {
        app = new QuarkusApplication(
                "refusing",
                Map.ofEntries(
                        Map.entry("counterfoil.durable.timeout", "0"),
                        Map.entry("counterfoil.sample", "0"),
                        Map.entry("counterfoil.rules", "durable,posts,messages,kept"),
                        Map.entry("counterfoil.rule.posts.kind", "http"),
                        Map.entry("counterfoil.rule.posts.path", "/graphql"),
                        Map.entry("counterfoil.rule.posts.http-method", "POST"),
                        Map.entry("counterfoil.rule.posts.delivery", "durable"),
                        Map.entry("counterfoil.rule.messages.method", "Deliveries.*"),
                        Map.entry("counterfoil.rule.messages.delivery", "durable"),
                        Map.entry("counterfoil.rule.kept.path", "/counter/**,/given/**"),
                        Map.entry("counterfoil.rule.kept.sample", "1")));
    }

    /** Only a closed journal shows that a record never comes. */
    @AfterAll
    void stop() {
        app.close();

        assertThat(sampledAway)
                .allSatisfy(id -> assertThat(app.journal().find(having("http.request.id", id)))
                        .isEmpty());
    }

    @Override
    public QuarkusApplication app() {
        return app;
    }

    @Override
    public int grpcPort() {
        return app.server().port();
    }

    @Test
    void refusesARoute() throws Exception {
        assertRefusedWorkDoesNotRun(item -> isUnavailable(app.send("GET", "/durable/" + item)));
    }

    @Test
    void refusesAGraphQlOperation() throws Exception {
        assertRefusedWorkDoesNotRun(item ->
                isUnavailable(app.post("/graphql", JSON, "{\"query\":\"{ item(name: \\\"" + item + "\\\") }\"}")));
    }

    @Test
    void refusesAGrpcCall() throws Exception {
        assertRefusedWorkDoesNotRun(item -> {
            AtomicReference<String> status = new AtomicReference<>("OK");
            String id = call(channel -> {
                try {
                    TillsGrpc.newBlockingStub(channel).close(shift(item));
                } catch (StatusRuntimeException e) {
                    status.set(e.getStatus().getCode().name());
                }
            });
            assertThat(fields(app.exchange(id), "event.action", "http.response.status_code", "counterfoil.grpc_status"))
                    .containsExactly("shop.Tills/Close", "200", status.get());
            return status.get().equals("UNAVAILABLE");
        });
    }

    /** Twice, since the channel must outlive a refusal. */
    @ParameterizedTest
    @CsvSource({"returns, item", "parcels, parcel.item"})
    void refusesAndNacksAMessage(String channel, String argument) throws Exception {
        Offer offer = item -> app.send("POST", "/counter/" + channel + "/" + item)
                .reply()
                .body()
                .equals("nack");

        assertRefusedWorkDoesNotRun(offer);
        String item = assertRefusedWorkDoesNotRun(offer);

        AuditRecord message = app.journal()
                .await(having("counterfoil.arguments." + argument, item).and(having("event.outcome", "failure")));
        assertThat(message.field("error.type").orElseThrow()).endsWith("AuditUnavailableException");
    }

    @Test
    void samplesAwayOnlyTheGraphQlOperationThatSucceeds() throws Exception {
        String id = app.nextId();
        HttpRequest success = HttpRequest.newBuilder(app.server().uri(graphQl("{ item(name: \"tea\") }")))
                .header("X-Request-Id", id)
                .build();
        assertThat(HttpClient.newHttpClient()
                        .send(success, HttpResponse.BodyHandlers.ofString())
                        .body())
                .contains("took tea");
        sampledAway.add(id);

        assertThat(fields(
                        app.send("GET", graphQl("{ nothing }")).record(), "http.response.status_code", "event.outcome"))
                .containsExactly("200", "failure");
    }

    @Test
    void samplesAwayOnlyTheGrpcCallThatSucceeds() {
        // The first use of the password is a login, which is always kept.
        call(channel -> TillsGrpc.newBlockingStub(channel).open(shift("front")));
        sampledAway.add(call(channel -> TillsGrpc.newBlockingStub(channel).open(shift("front"))));

        String id = call(channel -> assertThatThrownBy(
                        () -> TillsGrpc.newBlockingStub(channel).empty(shift("front")))
                .hasMessageContaining("PERMISSION_DENIED"));

        assertThat(fields(app.exchange(id), "event.outcome", "counterfoil.grpc_status", "counterfoil.security"))
                .containsExactly("failure", "PERMISSION_DENIED", "denied");
    }

    /** Returns the item of the work that was refused. */
    private String assertRefusedWorkDoesNotRun(Offer offer) throws Exception {
        AtomicReference<String> item = new AtomicReference<>();
        await().atMost(Duration.ofMinutes(1)).until(() -> {
            item.set(app.nextId());
            return offer.isRefused(item.get());
        });
        assertThat(app.send("GET", "/given/" + item.get()).reply().body()).isEqualTo("false");
        return item.get();
    }

    private static boolean isUnavailable(Visit visit) {
        return visit.reply().statusCode() == 503
                && having("event.outcome", "failure").test(visit.record());
    }

    private static String graphQl(String query) {
        return "/graphql?query=" + URLEncoder.encode(query, UTF_8);
    }

    private static Shift shift(String till) {
        return Shift.newBuilder()
                .setTill(till)
                .setPassword(QuarkusApplication.SECRET)
                .build();
    }
}
