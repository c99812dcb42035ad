package dev.counterfoil.benchmarks;

import dev.counterfoil.Counterfoil;
import dev.counterfoil.jaxrs.AuditFeature;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.glassfish.jersey.server.ResourceConfig;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** A JSON echo through Jersey, with each logger and with none. */
@Warmup(iterations = 180)
@Measurement(iterations = 140)
@SuppressWarnings("NullAway.Init") // JMH sets it up.
public class Exchanges extends Contest {
    static final List<String> CONTENDERS = List.of("none", "Counterfoil", "Logbook", "`LoggingFeature`");

    private static final int LIMIT = 64 * 1024;

    /** The size of the body. */
    @Param({"1024", "32768"})
    public String run;

    private final List<Tally> tallies =
            Stream.generate(Tally::new).limit(CONTENDERS.size()).toList();
    private Counterfoil counterfoil;
    private List<InProcessJersey> servers;
    private int size;

    public Exchanges() {
        super(CONTENDERS.size());
    }

    @Setup
    public void start() {
        byte[] body = Documents.order(Integer.parseInt(run), false);
        size = body.length;
        counterfoil = InProcessJersey.counterfoil(tallies.get(1)).build();
        servers = Stream.of(
                        new ResourceConfig(),
                        new ResourceConfig().register(new AuditFeature(counterfoil)),
                        new ResourceConfig().register(Peers.logbook(tallies.get(2))),
                        new ResourceConfig().register(Peers.loggingFeature(tallies.get(3), LIMIT)))
                .map(providers -> new InProcessJersey(providers, body))
                .toList();
    }

    @Benchmark
    public int exchange() throws InterruptedException, ExecutionException {
        return servers.get(turn).exchange();
    }

    /** The queue is drained within the iteration, so that the writer's work is counted. Its threads end with the fork. */
    @TearDown(Level.Iteration)
    public void count() {
        if (!counterfoil.flush(Duration.ofMinutes(1))) {
            throw new IllegalStateException("Records were lost");
        }
        Tally tally = tallies.get(turn);
        long exchanges = servers.get(turn).exchanges();
        switch (CONTENDERS.get(turn)) {
            case "none" -> tally.check(0, 0, true);
            case "Counterfoil" -> tally.check(1 + exchanges, 2 * size, true);
            case "Logbook" -> tally.check(2 * exchanges, size, true);
            default -> tally.check(2 * exchanges, size, false);
        }
    }
}
