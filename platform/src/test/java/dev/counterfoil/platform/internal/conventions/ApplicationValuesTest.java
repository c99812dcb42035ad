package dev.counterfoil.platform.internal.conventions;

import static dev.counterfoil.platform.internal.conventions.ConventionsFixture.snapshot;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import com.google.protobuf.ByteString;
import com.google.protobuf.BytesValue;
import com.google.protobuf.Field;
import com.google.protobuf.Mixin;
import com.google.protobuf.Struct;
import com.google.protobuf.Type;
import com.google.protobuf.Value;
import dev.counterfoil.Masked;
import jakarta.jms.Message;
import jakarta.jms.Queue;
import jakarta.json.bind.annotation.JsonbTransient;
import jakarta.persistence.Embeddable;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

@SuppressWarnings({"UnusedMethod", "UnusedVariable", "EffectivelyPrivate"}) // The fixtures are read by reflection.
class ApplicationValuesTest {
    @Test
    void writesTheFieldsOfAProtobufMessage() {
        Mixin message = Mixin.newBuilder().setName("orders").setRoot("/v1").build();
        Type nested = Type.newBuilder()
                .addFields(Field.newBuilder().setKind(Field.Kind.TYPE_BOOL).setOneofIndex(2))
                .addOneofs("choice")
                .build();

        assertThat(snapshot(message)).isEqualTo("{'name':'orders','root':'/v1'}");
        assertThat(snapshot(message.toBuilder())).isEqualTo("{'name':'orders','root':'/v1'}");
        assertThat(snapshot(nested)).isEqualTo("{'fields':[{'kind':'TYPE_BOOL','oneofIndex':2}],'oneofs':['choice']}");
        assertThat(snapshot(BytesValue.of(ByteString.copyFromUtf8("abc")))).isEqualTo("{'value':'<binary: 3 bytes>'}");
    }

    @Test
    void masksAProtobufMapByItsKeys() {
        Struct message = Struct.newBuilder()
                .putFields(
                        "password", Value.newBuilder().setStringValue("hunter2").build())
                .build();

        assertThat(snapshot(message)).isEqualTo("{'fields':{'password':'***'}}");
    }

    @Test
    void walksAnImmutableLibraryCollectionButNoComputingView() {
        List<String> computed = new ArrayList<>();

        assertThat(snapshot(List.of(
                        ImmutableMap.of("a", ImmutableList.of(1, 2)),
                        Collections.unmodifiableList(ImmutableList.of(3, 4)))))
                .isEqualTo("[{'a':[1,2]},[3,4]]");
        assertThat(snapshot(Lists.transform(List.of("a"), computed::add)))
                .startsWith("'<opaque: com.google.common.collect.");
        assertThat(computed).isEmpty();
    }

    @Test
    void readsTheFieldsBehindFluentAccessorsAndNoOthers() {
        class Transfer {
            private final int amount = 5;
            private final String iban = "DE02";
            private final String note = "private";
            private final String draft = "ignored";

            public int amount() {
                throw new AssertionError("never called");
            }

            @Masked
            public String iban() {
                return iban;
            }

            @JsonbTransient
            public String draft() {
                return draft;
            }
        }
        assertThat(snapshot(new Transfer())).isEqualTo("{'amount':5,'iban':'***'}");
    }

    @Test
    void readsTheBoundFieldsOfABeanParameter() {
        class Search {
            @QueryParam("q")
            String text = "teapot";

            @HeaderParam("Authorization")
            String given = "let me in";

            @Context
            Object injected = "not data";
        }
        assertThat(snapshot(new Search())).isEqualTo("{'given':'***','text':'teapot'}");
    }

    @Test
    void marksAnObjectWhoseStateCannotBeRead() {
        class Closed {
            private final int state = 1;
        }
        record Empty() {}

        assertThat(snapshot(List.of(new Closed(), new Empty()))).isEqualTo("['<opaque: Closed>',{}]");
    }

    @Embeddable
    static class Code {
        String value = "SESTO";
        String password = "hunter2";

        @Masked
        String holder = "Ann";

        public String getText() {
            return value;
        }

        public String getWord() {
            return password;
        }

        public String getOwner() {
            return holder;
        }

        public String getCountry() {
            return value.substring(0, 2);
        }
    }

    @Test
    void readsTheFieldThatAnEmbeddablesGetterReturns() {
        assertThat(snapshot(new Code()))
                .isEqualTo("{'country':'<computed: java.lang.String>','owner':'***','text':'SESTO','word':'***'}");
    }

    @Test
    void readsOnlyTheIdAndDestinationOfAJmsMessage() {
        Queue queue = () -> "orders";
        Object message = Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Message.class},
                (self, method, arguments) -> switch (method.getName()) {
                    case "getJMSMessageID" -> "ID:7";
                    case "getJMSDestination" -> queue;
                    default -> throw new AssertionError(method);
                });

        assertThat(snapshot(message)).isEqualTo("{'id':'ID:7','destination':'orders'}");
    }
}
