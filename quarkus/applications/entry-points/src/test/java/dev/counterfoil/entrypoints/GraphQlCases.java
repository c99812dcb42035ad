package dev.counterfoil.entrypoints;

import static dev.counterfoil.harness.QuarkusApplication.SECRET;
import static dev.counterfoil.harness.QuarkusApplication.fields;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.harness.QuarkusApplication.Visit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** GraphQL, which answers 200 whatever the outcome. */
interface GraphQlCases extends EntryPointCases {

    @Test
    default void recordsAQueryWithItsUserAndCalls() throws Exception {
        Visit visit = graphQl("{ ...all } fragment all on Query { item(name: \\\"tea\\\") }", "{}");

        assertThat(fields(visit.record(), "event.action", "event.outcome", "http.route", "user.name", "user.roles"))
                .containsExactly("query { item }", "success", "/graphql", "clerk", STAFF);
        assertThat(visit.record().field("http.response.body.content")).contains("{\"data\":{\"item\":\"took tea\"}}");
        assertThat(fields(app().call(visit.id(), "Catalogue.item"), "counterfoil.parent", "user.name"))
                .containsExactly(visit.record().id(), "clerk");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mutation SignIn { login(name: \\"ann\\", password: \\"Xk29plum\\") { name } }                | {}
            mutation SignIn($p: String) { login(name: \\"ann\\", password: $p) { name accessToken } }  | {"p":"Xk29plum"}
            mutation SignIn { login(name: \\"ann\\", password: \\"mulp92kX\\") { name t: accessToken } } | {}
            """)
    default void masksTheQueryItsVariablesAndItsAliases(String query, String variables) throws Exception {
        Visit visit = graphQl(query, variables);

        assertThat(fields(visit.record(), "event.action", "event.outcome"))
                .containsExactly("mutation SignIn { login }", "success");
        assertThat(visit.record().field("http.request.body.content").orElseThrow())
                .contains("ann", "***");
        assertThat(visit.record().json()).doesNotContain(SECRET, "mulp92kX");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mutation { pay(reference: \\"Xk29plum\\") }           | IllegalStateException
            mutation { pay(reference: \\"Xk29plum\\", extra: 1) } | RejectedOperationException
            mutation { login(password: \\"Xk29plum\\"             | RejectedOperationException
            """)
    default void failsARequestWhoseReplyHasErrors(String query, String error) throws Exception {
        Visit visit = graphQl(query, "{}");

        assertThat(visit.reply().body()).contains("\"errors\"");
        assertThat(fields(visit.record(), "http.response.status_code", "event.outcome"))
                .containsExactly("200", "failure");
        assertThat(visit.record().field("error.type").orElseThrow()).endsWith(error);
        assertThat(visit.record().json()).doesNotContain(SECRET);
    }

    private Visit graphQl(String query, String variables) throws Exception {
        return app().post(
                        "/graphql", JSON, "{\"query\":\"%s\",\"variables\":%s}".formatted(query, variables), asClerk());
    }
}
