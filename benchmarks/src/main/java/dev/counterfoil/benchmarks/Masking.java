package dev.counterfoil.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.blaauwendraad.masker.json.JsonMasker;
import dev.counterfoil.internal.config.Settings;
import dev.counterfoil.internal.json.Bytes;
import dev.counterfoil.internal.mask.Masker;
import dev.counterfoil.internal.mask.echoes.KnownSecrets;
import dev.counterfoil.internal.mask.formats.RawBody;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** JSON masking alone. Counterfoil has all its defaults on; json-masker is told the two names. */
@Warmup(iterations = 20)
@Measurement(iterations = 40)
@SuppressWarnings("NullAway.Init") // JMH sets it up.
public class Masking extends Contest {
    static final List<String> CONTENDERS = List.of("Counterfoil", "json-masker");

    @Param({"order 1024", "order 32768", "prose 1024", "prose 32768"})
    public String run;

    private final Masker masker = Masker.from(Settings.of(Map.of()));
    private final JsonMasker peer = JsonMasker.getMasker(Set.of("password", "token"));
    private final Bytes out = new Bytes(64 * 1024);
    private byte[] json;

    public Masking() {
        super(CONTENDERS.size());
    }

    @Setup
    public void start() {
        String[] words = run.split(" ", -1);
        json = Orders.json(Integer.parseInt(words[1]), words[0].equals("prose"));
        String ours = counterfoil().toString();
        if (ours.contains(Orders.SECRET) || !ours.equals(new String(jsonMasker(), UTF_8))) {
            throw new IllegalStateException("The two do not do the same work: " + ours);
        }
    }

    @Benchmark
    public Object mask() {
        return turn == 0 ? counterfoil() : jsonMasker();
    }

    private Bytes counterfoil() {
        out.length(0);
        masker.body(
                new RawBody(json, json.length, false, "application/json", null, json.length), new KnownSecrets(), out);
        return out;
    }

    private byte[] jsonMasker() {
        return peer.mask(json);
    }
}
