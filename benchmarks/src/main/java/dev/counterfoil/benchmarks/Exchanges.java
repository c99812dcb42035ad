package dev.counterfoil.benchmarks;

import dev.counterfoil.Counterfoil;
import dev.counterfoil.jaxrs.AuditFeature;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import org.glassfish.jersey.server.ResourceConfig;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** A JSON echo through Jersey, with each logger and with none. */
@State(Scope.Benchmark)
@Warmup(iterations = 20) // On two cores, the compiler is still at work after twelve seconds.
@SuppressWarnings("NullAway.Init") // JMH sets it up.
public class Exchanges {
    private static final int LIMIT = 64 * 1024;

    /** A contender and the size of the body. */
    @Param({
        "none 1024",
        "counterfoil 1024",
        "logbook 1024",
        "jersey 1024",
        "none 32768",
        "counterfoil 32768",
        "logbook 32768",
        "jersey 32768"
    })
    public String run;

    private final Tally tally = new Tally();
    private @Nullable Counterfoil counterfoil;
    private InProcessJersey jersey;
    private String contender;
    private int recorded;

    @Setup
    public void start() {
        String[] words = run.split(" ", -1);
        contender = words[0];
        byte[] body = Documents.order(Integer.parseInt(words[1]), false);
        recorded = body.length;
        ResourceConfig providers = new ResourceConfig();
        switch (contender) {
            case "none" -> {}
            case "logbook" -> providers.register(Peers.logbook(tally));
            case "jersey" -> providers.register(Peers.loggingFeature(tally, LIMIT));
            default -> {
                counterfoil = InProcessJersey.counterfoil(tally).build();
                providers.register(new AuditFeature(counterfoil));
            }
        }
        jersey = new InProcessJersey(providers, body);
    }

    @Benchmark
    public int exchange() throws InterruptedException, ExecutionException {
        return jersey.exchange();
    }

    /** The queue is drained within the iteration, so that the writer's work is counted. Its threads end with the fork. */
    @TearDown(Level.Iteration)
    public void count() {
        if (counterfoil != null && !counterfoil.flush(Duration.ofMinutes(1))) {
            throw new IllegalStateException("Records were lost");
        }
        switch (contender) {
            case "none" -> tally.check(0, 0, true);
            case "logbook", "jersey" -> tally.check(2 * jersey.exchanges(), recorded, contender.equals("logbook"));
            default -> tally.check(1 + jersey.exchanges(), 2 * recorded, true);
        }
    }
}
