package dev.counterfoil.cdi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterfoil.AuditPart;
import dev.counterfoil.Masked;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.inject.Stereotype;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.container.AsyncResponse;
import jakarta.ws.rs.core.UriInfo;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jboss.weld.junit5.EnableWeld;
import org.jboss.weld.junit5.WeldInitiator;
import org.jboss.weld.junit5.WeldSetup;
import org.junit.jupiter.api.Test;

@EnableWeld
class CallsTest {
    @WeldSetup
    final WeldInitiator weld = WeldFixture.with(Bank.class, Vault.class, Stereotyped.class, Quiet.class);

    @Inject
    WeldFixture container;

    @Inject
    Bank bank;

    public static class Node {
        public String name;
        public String password = "Xk29plum";
        public Node other;
    }

    interface Store<T> {
        T save(T item, @Masked String note);
    }

    static class Branch {
        public String inherited(String city) {
            return city;
        }
    }

    @Audited(mask = "iban")
    @ApplicationScoped
    static class Bank extends Branch implements Store<String> {
        @Inject
        Vault vault;

        public int transfer(String payee, long cents, @AuditName("reason") String text, String iban) {
            return vault.open("Xk29plum");
        }

        @Override
        public String save(String item, String note) {
            return item;
        }

        public void pay(int cents) {}

        public void pay(String payee, String... notes) {}

        public void rename(Node node) {
            node.name = "after";
        }

        public void fail(Exception thrown, String password) throws Exception {
            throw thrown;
        }

        public void serve(InputStream stream, UriInfo uri, HttpServletRequest request, AsyncResponse response) {}

        public void bound(@HeaderParam("Authorization") String header) {}

        public Optional<String> issueToken() {
            return Optional.of("Xk29plum");
        }

        public boolean checkPassword() {
            return true;
        }

        @Masked
        public String reveal() {
            return "Xk29plum";
        }

        @Audited(omit = AuditPart.ARGUMENTS, target = "payee/${payee}")
        public void terse(String payee) {}

        @NotAudited
        public void skipped() {}

        @Override
        public String toString() {
            return "bank";
        }
    }

    @ApplicationScoped
    static class Vault {
        @Audited
        public int open(String passphrase) {
            return 7;
        }

        public void unmarked() {}
    }

    @Stereotype
    @Audited(message = "through a stereotype")
    @Retention(RetentionPolicy.RUNTIME)
    @interface Service {}

    @Service
    @Dependent
    static class Stereotyped {
        public void work() {}
    }

    @Service
    @NotAudited
    @Dependent
    static class Quiet {
        public void silent() {}

        @Audited
        public void loud() {}
    }

    @Test
    void recordsNamedArgumentsTheResultAndTheParentWithNoUserOrRequest() {
        bank.transfer("grocer", 250, "apples", "NO9386011117947");

        assertThat(container.calls("event.action")).containsExactly("Vault.open", "Bank.transfer");
        assertThat(container.calls("code.function.name").get(1)).isEqualTo(Bank.class.getName() + ".transfer");
        assertThat(container.calls("counterfoil.arguments"))
                .containsExactly(
                        "{\"passphrase\":\"***\"}",
                        "{\"payee\":\"grocer\",\"cents\":250,\"reason\":\"apples\",\"iban\":\"***\"}");
        assertThat(container.calls("counterfoil.result")).containsOnly("7");
        assertThat(container.calls("counterfoil.parent"))
                .containsExactly(container.calls("event.id").get(1), null);
        assertThat(container.calls("user")).containsOnlyNulls();
        assertThat(container.calls("http")).containsOnlyNulls();
    }

    @Test
    void throwsTheVerySameExceptionAndRecordsItWithoutTheSecret() {
        IOException thrown = new IOException("wrong: Xk29plum");

        assertThatThrownBy(() -> bank.fail(thrown, "Xk29plum")).isSameAs(thrown).hasMessage("wrong: Xk29plum");

        assertThat(container.calls("error"))
                .containsExactly("{\"type\":\"java.io.IOException\",\"message\":\"wrong: ***\"}");
        assertThat(container.calls("event.outcome")).containsExactly("failure");
    }

    @Test
    void givesBridgesOverloadsVarargsAndInheritedMethodsOneRecordWithTheRightNames() {
        Store<String> store = bank;

        store.save("teapot", "marked on the interface");
        bank.pay(5);
        bank.pay("grocer", "a", "b");
        bank.inherited("Oslo");

        assertThat(container.calls("event.action"))
                .containsExactly("Bank.save", "Bank.pay", "Bank.pay", "Bank.inherited");
        assertThat(container.calls("counterfoil.arguments"))
                .containsExactly(
                        "{\"item\":\"teapot\",\"note\":\"***\"}",
                        "{\"cents\":5}",
                        "{\"payee\":\"grocer\",\"notes\":[\"a\",\"b\"]}",
                        "{\"city\":\"Oslo\"}");
    }

    @Test
    void recordsAnArgumentAsItWasAndLeavesTheLiveObjectAlone() {
        Node node = new Node();
        node.name = "before";
        node.other = new Node();
        node.other.other = node;

        bank.rename(node);

        assertThat(container.calls("counterfoil.arguments.node.name")).containsExactly("before");
        assertThat(container.calls("counterfoil.arguments.node.other.other").get(0))
                .startsWith("<cycle");
        assertThat(node.password).isEqualTo("Xk29plum");
    }

    @Test
    void touchesNoStreamOrObjectOfTheContainer() throws IOException {
        InputStream stream = new ByteArrayInputStream(new byte[3]);
        List<String> touched = new ArrayList<>();

        bank.serve(
                stream,
                spy(UriInfo.class, touched),
                spy(HttpServletRequest.class, touched),
                spy(AsyncResponse.class, touched));

        assertThat(stream.available()).isEqualTo(3);
        assertThat(touched).isEmpty();
        assertThat(container.calls("counterfoil.arguments").get(0))
                .contains("InputStream", "UriInfo", "HttpServletRequest", "AsyncResponse");
    }

    @Test
    void hidesAMarkedResultAndAParameterBoundToASecretHeader() {
        assertThat(bank.reveal()).isEqualTo("Xk29plum");
        bank.bound("Xk29plum");

        assertThat(container.calls("counterfoil.result")).containsExactly("***", null);
        assertThat(container.calls("counterfoil.arguments.header")).containsExactly(null, "***");
    }

    @Test
    void hidesABareResultByTheNameOfItsMethod() {
        bank.issueToken();
        bank.checkPassword();

        assertThat(container.calls("counterfoil.result")).containsExactly("***", "true");
    }

    @Test
    void fillsATemplateFromArgumentsThatAreLeftOut() {
        bank.terse("grocer");

        assertThat(container.calls("counterfoil.target")).containsExactly("payee/grocer");
        assertThat(container.calls("counterfoil.arguments")).containsOnlyNulls();
    }

    @Test
    void followsTheNearestAnnotation() {
        bank.skipped();
        assertThat(bank.toString()).isEqualTo("bank");
        weld.select(Vault.class).get().unmarked();
        weld.select(Quiet.class).get().silent();
        weld.select(Quiet.class).get().loud();
        weld.select(Stereotyped.class).get().work();

        assertThat(container.calls("event.action")).containsExactly("Quiet.loud", "Stereotyped.work");
        assertThat(container.calls("message")).containsOnly("through a stereotype");
    }

    private static <T> T spy(Class<T> type, List<String> touched) {
        return type.cast(
                Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
                    touched.add(method.getName());
                    return null;
                }));
    }
}
