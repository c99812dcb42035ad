package dev.counterfoil.internal.record;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.internal.json.Bytes;
import dev.counterfoil.internal.policy.Severity;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncodedRecordTest {

    @ParameterizedTest
    @CsvSource({"tea, 11", "te€, 22", "t😀, 22"})
    void saysTheSameAsBytesAndAsTextAndWeighsWhatItHolds(String value, long textWeight) {
        String json = "{\"a\":\"" + value + "\"}";
        Bytes encoded = new Bytes(0);
        encoded.append(json);
        EncodedRecord asText = EncodedRecord.asText(encoded, Severity.INFO);
        EncodedRecord asBytes = new EncodedRecord(encoded.toArray());

        assertThat(List.of(asText, asBytes)).allSatisfy(record -> {
            record.bytes()[0] = 0;
            assertThat(record.json()).isEqualTo(json);
            assertThat(record.bytes()).isEqualTo(json.getBytes(UTF_8));
            assertThat(record.field("a")).contains(value);
        });
        assertThat(asText.weight()).isEqualTo(textWeight);
        assertThat(asBytes.weight()).isEqualTo(encoded.length());
    }
}
