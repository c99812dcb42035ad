package dev.counterfoil.test;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.test.internal.RecordCollector;
import dev.counterfoil.test.internal.RunningTest;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * A JUnit extension that collects the audit records of each test in memory, and makes assertions about them.
 *
 * <pre>
 * &#64;RegisterExtension
 * final AuditTrail trail = new AuditTrail();
 *
 * &#64;Test
 * void recordsARefund() {
 *     refunds.refund(17, IBAN);
 *
 *     trail.assertRecorded(action("order.refund").succeeded().argument("iban", "***"));
 *     trail.assertNowhere(IBAN);
 * }
 * </pre>
 *
 * <p>It sees every Counterfoil that runs in the test's JVM, with the application's own settings and beside its own
 * sinks. A test gets the records of the work that begins while it runs, so tests that run in parallel see each other's.
 */
public final class AuditTrail implements BeforeEachCallback, AfterEachCallback {
    private static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(10);
    private static final Duration MAX_TIMEOUT = Duration.ofDays(1);

    private final Duration timeout;
    private final RunningTest ownTest = new RunningTest();

    /** Creates an extension whose assertions wait for up to ten seconds. */
    public AuditTrail() {
        this(DEFAULT_TIMEOUT);
    }

    /**
     * Creates an extension whose assertions wait for up to the given time.
     *
     * @throws IllegalArgumentException if the time is not positive, or is more than a day
     */
    public AuditTrail(Duration timeout) {
        if (timeout.isNegative() || timeout.isZero() || timeout.compareTo(MAX_TIMEOUT) > 0) {
            throw new IllegalArgumentException("The timeout must be positive and at most a day, but is " + timeout);
        }
        this.timeout = timeout;
    }

    /** Waits for a record that matches, and returns the first. If none comes in time, it fails and lists the records. */
    public AuditRecord assertRecorded(ExpectedRecord expected) {
        requireNonNull(expected, "expected");
        RecordCollector current = collector();
        Optional<AuditRecord> found = current.await(expected::matches, timeout);
        if (found.isPresent()) {
            return found.get();
        }
        List<AuditRecord> records = current.records();
        String hint = current.absence()
                .or(() -> expected.nearestMiss(records))
                .map(text -> "\n" + text)
                .orElse("");
        throw failure("No record has " + expected + " after " + timeout.toMillis() + " ms." + hint, records);
    }

    /** Waits for {@linkplain #records all records}, and fails if one matches. */
    public void assertNotRecorded(ExpectedRecord unwanted) {
        requireNonNull(unwanted, "unwanted");
        List<AuditRecord> found = records().stream().filter(unwanted::matches).toList();
        if (!found.isEmpty()) {
            throw failure("No record should have " + unwanted + ", but these do.", found);
        }
    }

    /**
     * Waits for {@linkplain #records all records}, and fails if a secret stands in any of them: as it is, or escaped as
     * in JSON, a URL or XML. It also fails if there is no record, since that would prove nothing.
     *
     * @throws IllegalArgumentException if a secret is blank
     */
    public void assertNowhere(String secret, String... more) {
        List<SecretSearch> searches = SecretSearch.of(secret, more);
        List<AuditRecord> records = records();
        if (records.isEmpty()) {
            throw failure("There is no record in which to look for a secret.", records);
        }
        for (int i = 0; i < searches.size(); i++) {
            SecretSearch search = searches.get(i);
            List<String> fields =
                    records.stream().flatMap(search::fieldsOf).distinct().toList();
            if (!fields.isEmpty()) {
                throw failure(
                        "Secret " + (i + 1) + " of " + searches.size() + " is in " + String.join(", ", fields) + ".",
                        records.stream().filter(search::isIn).toList());
            }
        }
    }

    /**
     * Waits until the requests and calls that the test has begun have ended, and returns its records in the order in
     * which they were written. Counterfoil's records about itself, such as checkpoints, are not among them.
     *
     * @throws AssertionError if work is still under way after the timeout, records were lost, or Counterfoil is off
     */
    public List<AuditRecord> records() {
        RecordCollector current = collector();
        Optional<String> obstacle = current.awaitAll(timeout);
        if (obstacle.isPresent()) {
            throw failure("The trail is incomplete: " + obstacle.get() + ".", current.records());
        }
        return current.records();
    }

    /** Forgets the records of all work that has begun so far, such as a test's set-up. Each test starts with none. */
    public void clear() {
        runningTest().begin();
    }

    /** Called by JUnit. */
    @Override
    public void beforeEach(ExtensionContext context) {
        ownTest.begin();
    }

    /** Called by JUnit. */
    @Override
    public void afterEach(ExtensionContext context) {
        ownTest.end();
    }

    private RecordCollector collector() {
        return runningTest().collector().orElseThrow();
    }

    private RunningTest runningTest() {
        return Stream.of(ownTest, RunningTest.OF_FRAMEWORK)
                .filter(test -> test.collector().isPresent())
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(
                        "This AuditTrail belongs to no running test. Keep it in a field with @RegisterExtension."));
    }

    private static AssertionError failure(String problem, List<AuditRecord> records) {
        return new AssertionError(problem + "\nRecords (" + records.size() + "):"
                + records.stream().map(record -> "\n  " + record.json()).collect(joining()));
    }
}
