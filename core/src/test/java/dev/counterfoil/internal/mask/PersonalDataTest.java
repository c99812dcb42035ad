package dev.counterfoil.internal.mask;

import static dev.counterfoil.internal.mask.MaskedBody.DEFAULT;
import static dev.counterfoil.internal.mask.MaskedBody.JSON;
import static dev.counterfoil.internal.mask.MaskedBody.masker;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.counterfoil.internal.mask.echoes.KnownSecrets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PersonalDataTest {
    private static final String ALL = "email, phone, iban, birth-date, postal-address, ip-address";

    private final KnownSecrets secrets = new KnownSecrets();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            email          | {"to":"Kim <«kim.o+a@mail.example»>.","userEmail":"«kim»","emailVerified":true,"phone":"+4712345678"}
            email          | {"a":"ssh://git@git.example react@18.2.10 /a?to=«kim%40b.example»","«kim@b.example»":1}
            phone          | {"mobile":«12345678→"***"»,"a":"call «+49 (30) 123-4567» or «(415) 555-0132».","phoneType":"home"}
            phone          | {"at":"2031-04-05T06:07:08+01:00","sum":"+1234567.89","order":"123-456-7890-1","email":"a@b.example"}
            iban           | {"payerIban":"«x»","a":"pay «DE89 3704 0044 0532 0130 00» or «NO9386011117947» today","b":"AB12 3456"}
            birth-date     | {"dateOfBirth":"«1990-04-05T00:00:00Z»","dob":«{"year":1990}→"***"»,"date":"1990-04-05"}
            postal-address | {"billingAddress":«{"city":"Oslo"}→"***"»,"street":"«Storgata 1»","ipAddress":"10.0.0.1","addressType":"home"}
            postal-address | <a><PstlAdr>«<TwnNm>Oslo</TwnNm>»</PstlAdr><emailAddress>a@b.example</emailAddress></a>
            ip-address     | {"a":"192.0.2.«17»:80, [2001:db8:1:«2::7»], fe80::«1», ::ffff:192.0.2.«17».","b":"Chrome/120.0.0.0 1.2.3.4.5"}
            ip-address     | {"at":"10:15:30","mac":"00:1a:2b:3c:4d:5e","code":"Token::parse"}
            """)
    void hidesOnlyTheChosenKindByNameAndByShape(String kind, String marked) {
        MarkedExample example = new MarkedExample(JSON, marked);

        assertThat(MaskedBody.of(masker("personal-data", kind), JSON, example.input())
                        .text())
                .isEqualTo(example.expected());
        assertThat(MaskedBody.body(JSON, example.input())).isEqualTo(example.input());
    }

    @Test
    void splitsNoCharacterWhereItStopsLookingBack() {
        String masked = masker("personal-data", "email").text("请".repeat(30) + "kim12@b.example", secrets);

        assertThat(masked).isEqualTo("请".repeat(10) + "***");
    }

    @Test
    void usesTheConfiguredStyle() {
        Masker lastFour = masker("personal-data", ALL, "style", "last-four");
        Masker hash = masker("personal-data", ALL, "style", "hash", "hash-secret", "sixteen-characters");

        assertThat(lastFour.text("+4712345678 NO9386011117947 192.0.2.17", secrets))
                .isEqualTo("***5678 ***7947 192.0.2.***");
        assertThat(hash.text("to kim@b.example", secrets)).isEqualTo("to " + hash.conceal("kim@b.example", secrets));
        assertThat(hash.text("192.0.2.17", secrets)).isEqualTo("192.0.2." + hash.conceal("192.0.2.17", secrets));
    }

    @ParameterizedTest
    @ValueSource(strings = {"to kim@b.ex", "to +47123", "to NO93 8601 11"})
    void hidesWhatACutLeaves(String start) {
        assertThat(masker("personal-data", ALL).text(start + "...", start.length(), secrets))
                .isEqualTo("to ***");
    }

    @ParameterizedTest
    @CsvSource({"192.0.2.17, 192.0.2.0", "2001:db8:1:2:3:4:5:6, 2001:db8:1::", "2001:db8::7, 2001:db8::", "::1, ::"})
    void keepsAClientsAddressAnAddress(String address, String recorded) {
        assertThat(masker("personal-data", "ip-address").clientAddress(address)).isEqualTo(recorded);
        assertThat(DEFAULT.clientAddress(address)).isEqualTo(address);
    }

    @Test
    void refusesAnUnknownKindAndListsTheKnownOnes() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> masker("personal-data", "emails"))
                .withMessageContainingAll("counterfoil.mask.personal-data", ALL);
    }
}
