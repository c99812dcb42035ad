package dev.counterfoil.sink.rig;

import dev.counterfoil.AuditRecord;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;

/** Records for tests that call a sink directly. */
public final class Records {

    private Records() {}

    /** Returns a failed exchange with most fields set. */
    public static AuditRecord exchange() {
        return AuditRecord.parse("""
                {"@timestamp":"2026-03-01T10:15:30.123456Z",
                 "event":{"id":"exchange-1","action":"POST /orders/{id}","outcome":"failure","duration":1500,
                          "sequence":7,"hash":"ab12"},
                 "log":{"level":"warn"},
                 "service":{"name":"shop","node":{"name":"node-a"}},
                 "user":{"name":"zoë"},
                 "client":{"ip":"127.0.0.1"},
                 "trace":{"id":"4bf92f3577b34da6a3ce929d0e0e4736"},
                 "span":{"id":"00f067aa0ba902b7"},
                 "url":{"path":"/orders/42","query":"coupon=x"},
                 "http":{"route":"/orders/{id}",
                         "request":{"id":"request-1","method":"POST","body":{"content":"{}","bytes":2}},
                         "response":{"status_code":409}},
                 "error":{"type":"shop.OutOfStock","message":"None left"},
                 "counterfoil":{"format":1,"kind":"http","target":"order/42","arguments":{"z":1.50,"a":true}}}""");
    }

    /** Returns a record with only the fields that the schema requires. */
    public static AuditRecord tombstone() {
        return AuditRecord.parse("""
                {"@timestamp":"2026-03-01T10:15:31.000000Z","event":{"id":"erased-1"},
                 "counterfoil":{"format":1,"kind":"erased"}}""");
    }

    /** Returns a new event. The arguments are JSON: the inside of two strings, and any value. */
    public static AuditRecord event(String requestId, String user, String details) {
        return AuditRecord.parse("""
                {"@timestamp":"2026-03-01T10:15:32.000000Z","event":{"id":"%s","action":"test"},"user":{"name":"%s"},
                 "http":{"request":{"id":"%s"}},"counterfoil":{"format":1,"kind":"event","details":%s}}""".formatted(UUID.randomUUID(), user, requestId, details));
    }

    public static List<AuditRecord> events(int count) {
        return IntStream.range(0, count)
                .mapToObj(number -> event("request-" + number % 10, "ann", Integer.toString(number)))
                .toList();
    }

    public static AuditRecord ofSize(int bytes) {
        return event("request-1", "ann", '"' + "x".repeat(bytes) + '"');
    }

    public static List<String> lines(List<AuditRecord> records) {
        return records.stream().map(AuditRecord::json).toList();
    }
}
