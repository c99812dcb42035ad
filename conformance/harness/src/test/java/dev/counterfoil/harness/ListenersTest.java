package dev.counterfoil.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ListenersTest {
    @ParameterizedTest
    @CsvSource({
        "0100007F:1F90, 0A, 7, false",
        "0200007F:1F90, 0A, 7, false",
        "00000000000000000000000001000000:1F90, 0A, 7, false",
        "0000000000000000FFFF00000100007F:1F90, 0A, 7, false",
        "00000000:1F90, 0A, 7, true",
        "7F00000A:1F90, 0A, 7, true",
        "00000000000000000000000000000000:1F90, 0A, 7, true",
        "00000000:1F90, 01, 7, false",
        "00000000:1F90, 0A, 8, false"
    })
    void findsOnlyTheProcesssOwnListenersBeyondLoopback(String address, String state, int inode, boolean found) {
        String row = "   0: %s 00000000:0000 %s 00000000:00000000 00:00000000 00000000  0  0 %d 1"
                .formatted(address, state, inode);

        assertThat(Listeners.beyondLoopback(List.of(row), Set.of("socket:[7]")))
                .isEqualTo(found ? List.of(address) : List.of());
    }
}
