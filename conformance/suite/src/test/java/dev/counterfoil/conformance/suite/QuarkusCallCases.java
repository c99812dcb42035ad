package dev.counterfoil.conformance.suite;

import static dev.counterfoil.conformance.suite.RecordAssert.assertThatRecord;
import static dev.counterfoil.harness.JournalView.having;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

/** The calls that only Quarkus intercepts or binds. */
interface QuarkusCallCases extends Cases {
    @Test
    default void namesAStaticMethodsArgumentsAsTheSourceDoes() throws Exception {
        Request request = Request.get("/container-calls/static");
        app().compare(request);

        assertThatRecord(app().callOf(request, "QuarkusCalls.add"))
                .has("counterfoil.arguments", "{\"name\":\"ann\",\"password\":\"***\"}")
                .has("counterfoil.target", "user/ann");
    }

    @Test
    default void hidesOnlyTheSecretOfParametersThatAreBoundWithoutAName() throws Exception {
        Request request = Request.post(
                "/container-calls/form", "application/x-www-form-urlencoded", "user=ann&password=" + Deployment.SECRET);

        assertThatRecord(app().compare(request).record()).has("http.request.body.content", "user=ann&password=***");
    }

    @Test
    default void recordsAPackagesEntryPointThatIsNotPublicAndNoOtherSuchMethod() throws Exception {
        app().compare(Request.get("/container-calls/chores"));

        assertThatRecord(app().journal.await(having("event.action", "Chores.onChore")))
                .has("counterfoil.arguments", "{\"chore\":\"sweep\"}");
        assertThat(app().journal.find(having("event.action", "Chores.prepare"))).isEmpty();
    }

    @AfterAll
    default void hasRecordedACallFromASingletonsPreDestroy() {
        app().close();

        assertThat(app().journal.find(having("event.action", "archive.close.singleton")))
                .hasSize(2);
    }
}
