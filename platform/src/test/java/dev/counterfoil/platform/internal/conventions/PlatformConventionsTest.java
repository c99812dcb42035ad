package dev.counterfoil.platform.internal.conventions;

import static dev.counterfoil.platform.internal.conventions.ConventionsFixture.snapshot;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.counterfoil.Masked;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.json.Json;
import jakarta.json.bind.annotation.JsonbDateFormat;
import jakarta.json.bind.annotation.JsonbProperty;
import jakarta.json.bind.annotation.JsonbTypeAdapter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.Part;
import jakarta.ws.rs.container.AsyncResponse;
import jakarta.ws.rs.container.CompletionCallback;
import jakarta.ws.rs.core.EntityPart;
import jakarta.ws.rs.core.GenericType;
import jakarta.ws.rs.core.MultivaluedHashMap;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.lang.reflect.Proxy;
import java.net.URL;
import java.net.URLClassLoader;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.implementation.InvocationHandlerAdapter;
import net.bytebuddy.matcher.ElementMatchers;
import org.jboss.weld.environment.se.Weld;
import org.jboss.weld.environment.se.WeldContainer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlatformConventionsTest {
    private final List<String> touched = new ArrayList<>();

    @Test
    void hidesARenamedPropertyIfEitherNameIsASecrets() {
        record Login(
                @JsonbProperty("pw") String password,
                @JsonbProperty("api_key") String k,
                @JsonProperty("token") String t) {}
        assertThat(snapshot(new Login("a", "b", "c"))).isEqualTo("{'api_key':'***','pw':'***','t':'***'}");
    }

    @Test
    void leavesOutWhatJacksonIgnores() {
        @JsonIgnoreProperties("listed")
        record User(
                @JsonIgnore String hash,
                @JsonIgnore(false) String kept,

                @JsonProperty(access = JsonProperty.Access.WRITE_ONLY)
                String answer,

                String listed) {}
        assertThat(snapshot(new User("a", "b", "c", "d"))).isEqualTo("{'kept':'b'}");
    }

    @Test
    void namesAServersObjectAfterItsInterfaceAndNotItsTypeToken() {
        class Callback extends GenericType<String> implements CompletionCallback {
            @Override
            public void onComplete(Throwable failure) {}
        }

        assertThat(snapshot(new Callback())).isEqualTo("'<opaque: jakarta.ws.rs.container.CompletionCallback>'");
    }

    @Test
    void masksJsonTrees() throws Exception {
        assertThat(snapshot(List.of(
                        Json.createObjectBuilder().add("pin", 1).build(),
                        Json.createPatchBuilder().replace("/password", "a").build(),
                        new ObjectMapper().readTree("{\"a\":[1.5,true,null,\"b\"],\"token\":{\"v\":\"c\"}}"))))
                .isEqualTo("[{'pin':'***'},[{'op':'replace','path':'/password','value':'***'}],"
                        + "{'a':[1.5,true,null,'b'],'token':'***'}]");
    }

    public static class NeedsInjection extends Dtos.Initial {
        public NeedsInjection(Object service) {}
    }

    @Test
    void neverShowsAValueWithoutItsAdapterOrFormat() {
        record Person(
                @JsonbTypeAdapter(NeedsInjection.class) String name,
                @JsonbDateFormat("{") LocalDate born,
                int id) {}
        assertThat(snapshot(new Person("Ann", LocalDate.EPOCH, 1)))
                .isEqualTo("{'born':'<failed: java.lang.IllegalArgumentException>','id':1,"
                        + "'name':'<failed: java.lang.NoSuchMethodException>'}");
    }

    @ParameterizedTest
    @ValueSource(classes = {UriInfo.class, HttpServletRequest.class, AsyncResponse.class, Part.class, EntityPart.class})
    void callsNothingOnAnyImplementationOfAContainersInterface(Class<?> api) throws Exception {
        assertThat(snapshot(implementation(api))).isEqualTo("'<opaque: " + api.getName() + ">'");
        assertThat(touched).isEmpty();
    }

    @Test
    void callsNothingOnAnApplicationsRequestWrapper() {
        HttpServletRequest request = (HttpServletRequest) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {HttpServletRequest.class},
                (proxy, method, arguments) -> touched.add(method.getName()));
        assertThat(snapshot(new HttpServletRequestWrapper(request) {}))
                .isEqualTo("'<opaque: jakarta.servlet.http.HttpServletRequestWrapper>'");
        assertThat(touched).isEmpty();
    }

    @Test
    void showsOnlyTheStatusOfAResponse() throws Exception {
        assertThat(snapshot(implementation(Response.class))).isEqualTo("{'status':201}");
        assertThat(touched).containsExactly("getStatus");
    }

    @Test
    void showsTheApisOwnMaps() {
        assertThat(snapshot(new MultivaluedHashMap<>(Map.of("size", "L")))).isEqualTo("{'size':['L']}");
    }

    @Test
    void subscribesToNothing() {
        assertThat(snapshot(List.of(
                        Uni.createFrom().item(() -> touched.add("uni")),
                        Multi.createFrom().item(() -> touched.add("multi")))))
                .isEqualTo("['<opaque: io.smallrye.mutiny.Uni>','<opaque: io.smallrye.mutiny.Multi>']");
        assertThat(touched).isEmpty();
    }

    @ApplicationScoped
    public static class Counter {
        private int next;

        public int getNext() {
            return next++;
        }
    }

    @Test
    void callsNothingOnWeldsProxies() {
        try (WeldContainer weld = new Weld("snapshots")
                .disableDiscovery()
                .skipShutdownHook()
                .addBeanClass(Counter.class)
                .initialize()) {
            Counter counter = weld.select(Counter.class).get();
            assertThat(snapshot(List.of(counter, weld.select(Counter.class))))
                    .isEqualTo("['<opaque: Counter>','<opaque: jakarta.enterprise.inject.Instance>']");
            assertThat(counter.getNext()).isZero();
        }
    }

    /** Runs with none of the libraries. */
    public static final class Bare implements Supplier<String> {
        public static final class Holder {
            @JsonbProperty("renamed")
            public List<Integer> numbers = List.of(1);
        }

        @Override
        public String get() {
            return snapshot(new Holder());
        }
    }

    @Test
    void worksWithoutAnyOfTheLibraries() throws Exception {
        URL[] path = {location(Masked.class), location(PlatformConventions.class), location(Bare.class)};
        try (URLClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
            Object bare =
                    loader.loadClass(Bare.class.getName()).getConstructor().newInstance();
            assertThat(((Supplier<?>) bare).get()).isEqualTo("{'numbers':[1]}");
        }
    }

    /** Returns an instance of an ordinary class, as a container would have, that notes each call. */
    private Object implementation(Class<?> api) throws ReflectiveOperationException {
        return new ByteBuddy()
                .subclass(api)
                .name("server.Implementation")
                .method(ElementMatchers.isAbstract())
                .intercept(InvocationHandlerAdapter.of((self, method, arguments) -> {
                    touched.add(method.getName());
                    return 201;
                }))
                .make()
                .load(getClass().getClassLoader())
                .getLoaded()
                .getConstructor()
                .newInstance();
    }

    private static URL location(Class<?> type) {
        return type.getProtectionDomain().getCodeSource().getLocation();
    }
}
