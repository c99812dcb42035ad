package dev.counterfoil.benchmarks;

import dev.counterfoil.Counterfoil;
import dev.counterfoil.cdi.Audited;
import dev.counterfoil.cdi.internal.AuditInterceptor;
import dev.counterfoil.cdi.internal.Auditing;
import dev.counterfoil.cdi.internal.RequestAmbient;
import dev.counterfoil.cdi.internal.TransactionInterceptor;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import org.jboss.weld.environment.se.Weld;
import org.jboss.weld.environment.se.WeldContainer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** A call of a Weld bean with a small order, audited, logged by hand, and neither. */
@State(Scope.Benchmark)
@Warmup(iterations = 5)
@SuppressWarnings("NullAway.Init") // JMH sets it up.
public class Calls {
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

    @Param({"none", "counterfoil", "yasson"})
    public String run;

    private final Order order = new Order(
            1042,
            "customer-17",
            List.of(new Line("SKU-1000", 2, new BigDecimal("24.50")), new Line("SKU-1001", 1, new BigDecimal("9.90"))),
            "Oslo");
    private WeldContainer container;
    private Shop shop;
    private long calls;

    @Setup
    public void start() {
        System.setProperty("counterfoil.sinks", "tally");
        System.setProperty("counterfoil.queue.max-wait", "1m");
        Class<? extends Shop> type =
                run.equals("none") ? Shop.class : run.equals("yasson") ? LoggedShop.class : AuditedShop.class;
        container = new Weld()
                .disableDiscovery()
                .skipShutdownHook()
                .addBeanClasses(
                        Auditing.class,
                        AuditInterceptor.class,
                        TransactionInterceptor.class,
                        RequestAmbient.class,
                        RequestAmbient.Slot.class)
                .addBeanClasses(YassonInterceptor.class, Tally.class, type)
                .initialize();
        shop = container.select(type).get();
    }

    @Benchmark
    public long call() {
        calls++;
        return shop.place(order);
    }

    @TearDown(Level.Iteration)
    public void count() {
        if (!container.select(Counterfoil.class).get().flush(Duration.ofMinutes(1))) {
            throw new IllegalStateException("Records were lost");
        }
        container.select(Tally.class).get().check(run.equals("none") ? 1 : 1 + calls, 400, true);
    }
}
