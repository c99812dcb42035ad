package dev.counterfoil.internal.mask;

import static dev.counterfoil.internal.mask.MaskedBody.JSON;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SecretStoresTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"data":{"data":«{"dsn":"Xk29plum"}→"***"»,"metadata":{"destroyed":false,"version":2}}}
            {"options":{"cas":0},"data":«{"dsn":"Xk29plum"}→"***"»}
            {"data":«{"dsn":"Xk29plum"}→"***"»,"wrap_info":null}
            {"kind":"SecretList","items":[{"metadata":{"name":"db"},"data":«{"dsn":"Xk29plum"}→"***"»}]}
            {"kind":"ConfigMapList","items":[{"metadata":{"name":"db"},"data":{"city":"Oslo"}}]}
            {"data":{"city":"Oslo"},"metadata":{"state":"destroyed"},"chemical":{"cas":"50-00-0"}}
            """)
    void knowsAnEntryByItsDetailsOrItsList(String marked) {
        MarkedExample example = new MarkedExample(JSON, marked);

        assertThat(MaskedBody.body(JSON, example.input())).isEqualTo(example.expected());
    }
}
