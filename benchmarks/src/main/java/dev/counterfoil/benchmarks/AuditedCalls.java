package dev.counterfoil.benchmarks;

import dev.counterfoil.Counterfoil;
import dev.counterfoil.cdi.Audited;
import dev.counterfoil.cdi.internal.AuditInterceptor;
import dev.counterfoil.cdi.internal.AuditLifecycle;
import dev.counterfoil.cdi.internal.TransactionInterceptor;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import org.jboss.weld.environment.se.Weld;
import org.jboss.weld.environment.se.WeldContainer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** A call of a Weld bean with a small order, audited, logged by hand, and neither. */
@Warmup(iterations = 60)
@Measurement(iterations = 60)
@SuppressWarnings("NullAway.Init") // JMH sets it up.
public class AuditedCalls extends Contest {
    static final List<String> CONTENDERS = List.of("none", "Counterfoil", "Yasson interceptor");
    /** A line of an order. */
    public record Line(String sku, int quantity, BigDecimal price) {}

    /** The argument. */
    public record Order(long id, String customer, List<Line> lines, String city) {}

    /** The bean, as it is without any interceptor. */
    @Singleton
    public static class Shop {
        public long place(Order order) {
            return order.id();
        }
    }

    /** The bean, audited. */
    @Audited
    @Singleton
    public static class AuditedShop extends Shop {}

    /** The bean, logged by hand. */
    @YassonInterceptor.Logged
    @Singleton
    public static class LoggedShop extends Shop {}

    @Param("order")
    public String run;

    private final Order order = new Order(
            1042,
            "customer-17",
            List.of(new Line("SKU-1000", 2, new BigDecimal("24.50")), new Line("SKU-1001", 1, new BigDecimal("9.90"))),
            "Oslo");
    private WeldContainer container;
    private List<Shop> shops;
    private long recorded;

    public AuditedCalls() {
        super(CONTENDERS.size());
    }

    @Setup
    public void start() {
        System.setProperty("counterfoil.sinks", "tally");
        System.setProperty("counterfoil.queue.max-wait", "1m");

        container = new Weld()
                .disableDiscovery()
                .skipShutdownHook()
                .addBeanClasses(AuditLifecycle.class, AuditInterceptor.class, TransactionInterceptor.class)
                .addBeanClasses(YassonInterceptor.class, Tally.class, AuditedShop.class, LoggedShop.class)
                .initialize();
        shops = List.of(
                new Shop(),
                container.select(AuditedShop.class).get(),
                container.select(LoggedShop.class).get());
    }

    @Benchmark
    public long call() {
        recorded += turn == 0 ? 0 : 1;
        return shops.get(turn).place(order);
    }

    @TearDown(Level.Iteration)
    public void count() {
        if (!container.select(Counterfoil.class).get().flush(Duration.ofMinutes(1))) {
            throw new IllegalStateException("Records were lost");
        }
        container.select(Tally.class).get().check(1 + recorded, 400, true);
    }
}
