package dev.counterfoil.internal.adapter;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.internal.capture.context.Recorder;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SharedTrailTest {

    @Test
    void aRequestThatArrivesAsItsServerStopsStartsNoOtherTrail() {
        Trail trail = Trail.ofApplication();
        assertThat(trail.isOn()).isTrue();
        Recorder first = recorderOfARequest(trail);

        trail.release();

        assertThat(recorderOfARequest(trail)).isSameAs(first);
    }

    @Test
    void aServerThatStartsAgainGetsANewTrail() {
        Trail trail = Trail.ofApplication();
        assertThat(trail.isOn()).isTrue();
        Recorder first = recorderOfARequest(trail);
        trail.release();

        assertThat(trail.isOn()).isTrue();
        Recorder second = recorderOfARequest(trail);
        trail.release();

        assertThat(second).isNotSameAs(first);
    }

    private static Recorder recorderOfARequest(Trail trail) {
        IncomingExchange incoming = requireNonNull(trail.begin("GET", "/orders", null, HeaderSource.of(Map.of())));
        incoming.end();
        return incoming.exchange.recorder();
    }
}
