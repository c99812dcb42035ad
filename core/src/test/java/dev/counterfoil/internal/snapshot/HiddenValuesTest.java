package dev.counterfoil.internal.snapshot;

import static dev.counterfoil.internal.snapshot.SnapshotFixture.snapshot;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.Masked;
import java.net.URI;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class HiddenValuesTest {
    record Login(String user, String password) {}

    record Payment(@Masked String iban, int cents) {}

    @Masked
    interface Confidential {}

    record Diagnosis(String text) implements Confidential {}

    interface Insured {
        @Masked
        String getPolicy();
    }

    static class Person {
        @Masked
        private final String mBirthplace = "Lisbon";

        @Masked
        public String salary = "90000";

        public String getBirthplace() {
            return mBirthplace;
        }
    }

    static final class Patient extends Person implements Insured {
        public Object finding = new Diagnosis("measles");
        public String ward = "7";

        @Override
        public String getPolicy() {
            return "P-123456";
        }

        public String getSalary() {
            return salary;
        }
    }

    static final class ApiKey {
        public final String name = "Nightly";
        public final String value = "hunter2";
        public final boolean revoked = true;
        private final String salt = "t0ps3cret";

        @Override
        public String toString() {
            return salt;
        }
    }

    @Test
    void hidesArgumentsByNameAndByAnnotationWhateverTheirType() {
        assertThat(SnapshotFixture.with()
                        .arguments("user,newPassword,@iban,pin,token,secret", "ann", "a", "b", 1234, List.of(1), null))
                .isEqualTo("{'user':'ann','newPassword':'***','iban':'***','pin':'***','token':'***','secret':null}");
    }

    @Test
    void findsMaskedOnComponentsFieldsGettersAndSupertypes() {
        assertThat(snapshot(List.of(new Payment("DE02", 5), new Patient())))
                .isEqualTo("[{'cents':5,'iban':'***'},"
                        + "{'birthplace':'***','finding':'***','policy':'***','salary':'***','ward':'7'}]");
    }

    @Test
    void hidesAMaskedTypeInsideAnyContainer() {
        Diagnosis diagnosis = new Diagnosis("measles");
        assertThat(snapshot(List.of(Optional.of(diagnosis), new Object[] {diagnosis}, Map.of(diagnosis, 1))))
                .isEqualTo("['***',['***'],[{'key':'***','value':1}]]");
    }

    @Test
    void hidesAMaskedKey() {
        @Masked
        enum Illness {
            MEASLES,
            MUMPS
        }
        assertThat(snapshot(new TreeMap<>(Map.of(Illness.MEASLES, 1, Illness.MUMPS, 2))))
                .isEqualTo("{'***':1,'***<entry: 2>':2}");
    }

    @Test
    void treatsAMapsKeysAsNamesAndLeavesTheMapAlone() {
        Map<String, Object> live = new HashMap<>(Map.of("DB_PASSWORD", "hunter2"));
        assertThat(snapshot(live)).isEqualTo("{'DB_PASSWORD':'***'}");
        assertThat(live).containsEntry("DB_PASSWORD", "hunter2");
    }

    @Test
    void hidesTheValueOfAPairThatNamesASecret() {
        record Setting(String name, String value) {}
        Map<Object, Object> mixed = new LinkedHashMap<>();
        mixed.put("password", "a");
        mixed.put(List.of(), "b");
        assertThat(snapshot(List.of(
                        new Setting("apiKey", "a"),
                        new Setting("colour", "red"),
                        new TreeMap<>(Map.of("path", "/user/password", "value", "a")),
                        mixed)))
                .isEqualTo("[{'name':'apiKey','value':'***'},{'name':'colour','value':'red'},"
                        + "{'path':'/user/password','value':'***'},"
                        + "[{'key':'password','value':'***'},{'key':[],'value':'b'}]]");
    }

    @Test
    void knowsAPairByTheSameNamesAsInABody() {
        record Credential(String type, String value) {}
        record Edit(String fieldName, String oldValue, String newValue) {}
        assertThat(snapshot(List.of(
                        new Credential("password", "a"),
                        new Edit("pin", "a", "b"),
                        new Edit("city", "Oslo", "Bergen"),
                        new TreeMap<>(Map.of("Name", "DB_PASSWORD", "Value", "a")))))
                .isEqualTo("[{'type':'password','value':'***'},{'fieldName':'pin','newValue':'***','oldValue':'***'},"
                        + "{'fieldName':'city','newValue':'Bergen','oldValue':'Oslo'},"
                        + "{'Name':'DB_PASSWORD','Value':'***'}]");
    }

    @Test
    void hidesAnArgumentThatAnotherNamesAsASecret() {
        SnapshotFixture fixture = SnapshotFixture.with("value.max-length=64");
        assertThat(fixture.arguments("key,value", "smtp.password", "hunter2"))
                .isEqualTo("{'key':'smtp.password','value':'***'}");
        assertThat(fixture.arguments("key,value", "smtp.host", "mail")).isEqualTo("{'key':'smtp.host','value':'mail'}");
    }

    @Test
    void keepsMessagesReadableAfterAHugeHiddenString() {
        SnapshotFixture fixture = SnapshotFixture.with("value.max-length=64");
        fixture.takeMasked("QUJD".repeat(100_000));
        assertThat(fixture.echoes.remove("The disk is full")).isEqualTo("The disk is full");
    }

    @Test
    void masksTextWhereverItAppears() {
        assertThat(snapshot(List.of("password=hunter2", URI.create("/in?token=hunter2"), Map.of("pin=hunter2", 1))))
                .doesNotContain("hunter2")
                .contains("password=***", "/in?token=***", "pin=***");
    }

    @Test
    void alwaysHidesACharArray() {
        SnapshotFixture fixture = SnapshotFixture.with();
        assertThat(fixture.arguments("input", (Object) "hunter2".toCharArray())).isEqualTo("{'input':'***'}");
        assertThat(fixture.echoes.remove("bad hunter2")).isEqualTo("bad ***");
    }

    @Test
    void echoesHiddenScalarsOfEveryType() {
        SnapshotFixture fixture = SnapshotFixture.with();
        fixture.arguments("login,pin,secret", new Login("annabel", "hunter2"), 918273L, "raw-bytes".getBytes(UTF_8));
        assertThat(fixture.echoes.remove("annabel hunter2 918273 raw-bytes cmF3LWJ5dGVz"))
                .isEqualTo("annabel *** *** *** ***");
    }

    @Test
    void echoesWhatIsInsideAHiddenObjectEvenWithoutAGetter() {
        class Vault {
            final String combination = "left-12-right";
            final Map<String, Object> boxes = Map.of("first", List.of(Optional.of("diamonds")));
            final Vault self = this;

            @Override
            public String toString() {
                return self.combination + " " + boxes;
            }
        }
        SnapshotFixture fixture = SnapshotFixture.with();
        assertThat(fixture.takeMasked(new Vault())).isEqualTo("'***'");
        assertThat(fixture.echoes.remove(new Vault().toString())).isEqualTo("*** {first=[Optional[***]]}");
    }

    @Test
    void echoesAHiddenScalarAfterAHugeHiddenObject() {
        SnapshotFixture fixture = SnapshotFixture.with("value.max-bytes=256");
        fixture.arguments("@first,password", Collections.nCopies(100, "x".repeat(100)), "hunter2");
        assertThat(fixture.echoes.remove("hunter2")).isEqualTo("***");
    }

    @Test
    void findsACardNumberInAStringANumberAndAKey() {
        assertThat(snapshot(List.of("4111111111111111", 4111111111111111L, Map.of(4111111111111111L, 1772582400000L))))
                .doesNotContain("41111")
                .contains(":1772582400000}");
    }

    @Test
    void leavesNoPartOfALongHiddenStringInAMessage() {
        SnapshotFixture fixture = SnapshotFixture.with("value.max-length=8");
        String secret = "start-" + "x".repeat(5_000) + "-finish";
        fixture.takeMasked(List.of(secret));
        assertThat(fixture.echoes.remove("bad " + secret)).isEqualTo("bad ***");
        fixture.takeMasked(secret.repeat(20) + "last");
        assertThat(fixture.echoes.remove(secret.repeat(20) + "last")).doesNotContain("last");
    }

    @Test
    void appliesAPathFromTheArgumentsOrFromOneArgument() {
        assertThat(SnapshotFixture.with("mask.paths=$.first.user,$.cents,$.all[*].user")
                        .arguments(
                                "first,second,all,payment",
                                new Login("a", null),
                                new Login("b", null),
                                List.of(new Login("c", null)),
                                new Payment(null, 5)))
                .isEqualTo(
                        "{'first':{'user':'***'},'second':{'user':'b'},'all':[{'user':'***'}],'payment':{'cents':'***'}}");
    }

    @Test
    void showsOnlyAllowedScalarsInStrictMode() {
        assertThat(SnapshotFixture.with("mask.allowed-fields=cents,id")
                        .arguments("id,note,payment,login", 7, "text", new Payment("a", 5), new Login("ann", "b")))
                .isEqualTo(
                        "{'id':7,'note':'***','payment':{'cents':5,'iban':'***'},'login':{'password':'***','user':'***'}}");
    }

    @Test
    void concealsScalarsInTheConfiguredStyle() {
        assertThat(SnapshotFixture.with("mask.style=last-four")
                        .arguments("@iban,@all", "DE02120300000000202051", List.of("DE02120300000000202051")))
                .isEqualTo("{'iban':'***2051','all':'***'}");
    }

    @Test
    void decidesAfreshForEachMasker() {
        SnapshotFixture fixture = SnapshotFixture.with();
        Login login = new Login("ann", "a");
        assertThat(fixture.take(login)).contains("ann");
        assertThat(SnapshotFixture.readable(fixture.snapshots.value(
                        login, false, fixture.masker.withNames(List.of("user")), fixture.echoes)))
                .isEqualTo("{'password':'***','user':'***'}");
        assertThat(fixture.take(login)).contains("ann");
    }

    @Test
    void keepsWhatDescribesASecretAndStillKnowsItsPrivateFields() {
        SnapshotFixture fixture = SnapshotFixture.with();

        assertThat(fixture.arguments("apiKey,apiKeyId,maxTokens,token", new ApiKey(), "key-17", 5, null))
                .isEqualTo(
                        "{'apiKey':{'name':'Nightly','revoked':true,'value':'***'},'apiKeyId':'key-17','maxTokens':5,'token':null}");
        assertThat(fixture.echoes.remove("bad " + new ApiKey() + " here")).isEqualTo("bad *** here");
        assertThat(fixture.echoes.passedOn().remove("Nightly hunter2", false)).isEqualTo("Nightly ***");
    }

    @Test
    void readsFlagsAndChangesAmongPropertiesAndArguments() {
        record Variable(String name, String value, boolean secret) {}

        assertThat(snapshot(List.of(new Variable("A", "a", true), new Variable("B", "b", false))))
                .isEqualTo("[{'name':'A','secret':true,'value':'***'},{'name':'B','secret':false,'value':'b'}]");
        assertThat(SnapshotFixture.with().arguments("field,before,after", "pin", 1234, 5678))
                .isEqualTo("{'field':'pin','before':'***','after':'***'}");
    }
}
