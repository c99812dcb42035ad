package dev.counterfoil.platform.internal.methods;

import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.Masked;
import dev.counterfoil.internal.capture.http.HttpRecorder;
import dev.counterfoil.internal.capture.http.ServerExchange;
import dev.counterfoil.internal.engine.Engine;
import dev.counterfoil.internal.policy.OperationKind;
import dev.counterfoil.internal.record.Headers;
import dev.counterfoil.internal.record.RequestHead;
import dev.counterfoil.testing.MemorySink;
import dev.counterfoil.testing.Trails;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.QueryParam;
import java.lang.reflect.Method;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResourceMethodsTest {

    static class Filter {
        @Masked
        @QueryParam("who")
        String customer;

        @QueryParam("city")
        String city;
    }

    static class Search {
        @BeanParam
        Filter filter;
    }

    static class AsParameter {
        public void find(@BeanParam Filter filter, @QueryParam("max_tokens") int maxTokens) {}
    }

    static class Nested {
        public void find(@BeanParam Search search) {}
    }

    static class AsField {
        @BeanParam
        Search search;

        public void find() {}
    }

    static class Whole {
        public void find(@Masked @BeanParam Search search) {}
    }

    @ParameterizedTest
    @ValueSource(classes = {AsParameter.class, Nested.class, AsField.class})
    void hidesAMaskedFieldOfABeanParameterInTheQuery(Class<?> resource) {
        assertThat(recordedQuery(resource)).isEqualTo("who=***&city=Oslo&max_tokens=5");
    }

    @Test
    void hidesEveryFieldOfAMaskedBeanParameter() {
        assertThat(recordedQuery(Whole.class)).isEqualTo("who=***&city=***&max_tokens=5");
    }

    private static String recordedQuery(Class<?> resource) {
        Method method = Stream.of(resource.getMethods())
                .filter(each -> each.getName().equals("find"))
                .findAny()
                .orElseThrow();
        MemorySink sink = new MemorySink("memory");
        try (Engine engine = (Engine) Trails.with("").sink(sink).build()) {
            HttpRecorder http = engine.http().orElseThrow();
            ServerExchange exchange =
                    http.serve(new RequestHead("GET", "/a", "who=kim&city=Oslo&max_tokens=5", new Headers(), null));
            exchange.onMatch(http.endpoint(OperationKind.HTTP, resource, method), "/a");
            exchange.onResponseStart(204, new Headers());
            exchange.end();
        }
        return sink.fields("http", "url.query").get(0);
    }
}
