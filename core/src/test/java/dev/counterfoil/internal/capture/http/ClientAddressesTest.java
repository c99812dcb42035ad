package dev.counterfoil.internal.capture.http;

import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.internal.config.Settings;
import dev.counterfoil.internal.record.Headers;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClientAddressesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            X-Forwarded-For | 203.0.113.9 | 192.0.2.1                                   | 203.0.113.9
            X-Forwarded-For | 10.0.0.1    | 192.0.2.1                                   | 192.0.2.1
            X-Forwarded-For | 10.0.0.1    | 192.0.2.66, 192.0.2.1, 10.9.9.9             | 192.0.2.1
            X-Forwarded-For | 10.0.0.1    | 10.0.0.3,10.0.0.2                           | 10.0.0.3
            X-Forwarded-For | 10.0.0.1    | 192.0.2.1:4711                              | 192.0.2.1
            X-Forwarded-For | 10.0.0.1    | 192.0.2.1, localhost                        | 10.0.0.1
            X-Forwarded-For | 10.0.0.1    | 192.0.2.256                                 | 10.0.0.1
            X-Forwarded-For | 10.0.0.1    | ''                                          | 10.0.0.1
            X-Forwarded-For | 172.31.0.1  | 192.0.2.1, 172.32.0.1                       | 172.32.0.1
            X-Forwarded-For | fd00::5%eth0 | 2001:DB8:0:0:0:0:0:1                       | 2001:db8::1
            X-Forwarded-For | ::ffff:10.0.0.1 | [2001:db8::]:443                        | 2001:db8::
            X-Forwarded-For | 0:0:0:0:0:0:0:1 | 192.0.2.1                               | ::1
            X-Forwarded-For | 10.0.0.1    | 1:::2                                       | 10.0.0.1
            Forwarded       | 10.0.0.1    | for=192.0.2.66, For="[2001:db8::7]:80";proto=https | 2001:db8::7
            Forwarded       | 10.0.0.1    | for=192.0.2.66, by=10.0.0.1;for=_hidden     | 10.0.0.1
            Forwarded       | 10.0.0.1    | host="a;for=198.51.100.7";for=203.0.113.9   | 203.0.113.9
            Forwarded       | 10.0.0.1    | for=203.0.113.9;host="a,for=198.51.100.7"   | 203.0.113.9
            Forwarded       | 10.0.0.1    | for=203.0.113.9;host="a\\";for=198.51.100.7" | 203.0.113.9
            Forwarded       | 10.0.0.1    | for=203.0.113.9;host="a\\\\", for=10.0.0.2   | 203.0.113.9
            Forwarded       | 10.0.0.1    | for=198.51.100.7;host="open, for=203.0.113.9 | 203.0.113.9
            Forwarded       | 10.0.0.1    | for=198.51.100.7;for=203.0.113.9            | 10.0.0.1
            Forwarded       | 10.0.0.1    | for=203.0.113.9, ,for="10.0.0.2:_port",     | 203.0.113.9
            Forwarded       | 10.0.0.1    | for="203.0.113.\\9"                         | 203.0.113.9
            X-Real-IP       | 10.0.0.1    | 192.0.2.1                                   | 192.0.2.1
            """)
    void findsTheLastUntrustedHop(String header, String peer, String value, String client) {
        ClientAddresses addresses = new ClientAddresses(Settings.of(Map.of(
                "counterfoil.http.trusted-proxies",
                "10.0.0.0/8, 172.16.0.0/12, fd00::/8",
                "counterfoil.http.forwarded-header",
                header)));

        assertThat(addresses.resolve(peer, headers(header, value, "True-Client-IP", "198.51.100.1")))
                .isEqualTo(client);
    }

    @Test
    void believesNoHeaderByDefault() {
        assertThat(new ClientAddresses(Settings.of(Map.of()))
                        .resolve("127.0.0.1", headers("X-Forwarded-For", "192.0.2.1")))
                .isEqualTo("127.0.0.1");
    }

    private static Headers headers(String... namesAndValues) {
        Headers headers = new Headers();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            headers.add(namesAndValues[i], namesAndValues[i + 1]);
        }
        return headers;
    }
}
