package dev.counterfoil.jpa;

import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.Counterfoil;
import dev.counterfoil.internal.json.JsonValue;
import dev.counterfoil.testing.MemorySink;
import dev.counterfoil.testing.Trails;
import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** A database and a running Counterfoil, with the records of changes as short text. */
public final class Shop implements AutoCloseable {

    final MemorySink sink = new MemorySink("memory");
    final Counterfoil counterfoil;
    private final Database database;
    private final boolean audited;
    private int given;

    Shop(Database database, String settings) {
        this.database = database;
        this.audited = !settings.contains("counterfoil.enabled=false");
        this.counterfoil = Trails.with(settings).sink(sink).build();
    }

    public EntityManager open() {
        return database.factory.createEntityManager();
    }

    /** Commits work whose records {@link #expect} passes over. */
    public void given(Consumer<EntityManager> work) {
        commit(work);
        database.clearCache();
        given = changes().size();
    }

    public void commit(Consumer<EntityManager> work) {
        database.commit(work);
    }

    /** Commits work that reads from the database, and not from the provider's shared cache. */
    public void commitAfresh(Consumer<EntityManager> work) {
        database.clearCache();
        commit(work);
    }

    public void rollBack(Consumer<EntityManager> work) {
        database.rollBack(work);
    }

    public void expect(String records) {
        expectThat(actual -> assertThat(actual).isEqualTo(records));
    }

    public void expectThat(Consumer<String> check) {
        if (audited) {
            check.accept(changes().stream().skip(given).map(Shop::describe).collect(Collectors.joining()));
        }
    }

    /** Returns every record in full. */
    public String everything() {
        flush();
        return sink.records.stream().map(AuditRecord::json).collect(Collectors.joining("\n"));
    }

    List<AuditRecord> changes() {
        flush();
        return sink.ofKind("change");
    }

    @Override
    public void close() {
        counterfoil.close();
    }

    private void flush() {
        assertThat(counterfoil.flush(Trails.PATIENCE)).as("no record is lost").isTrue();
    }

    private static String describe(AuditRecord record) {
        JsonValue own = JsonValue.parse(record.json()).child("counterfoil").orElseThrow();
        StringBuilder text = new StringBuilder(record.field("event.action").orElseThrow());
        text.append(' ').append(own.child("target").orElseThrow().text());
        own.child("subjects")
                .ifPresent(subjects -> text.append(' ')
                        .append(items(subjects).stream().map(JsonValue::text).toList()));
        own.child("phase").ifPresent(phase -> text.append(' ').append(phase.text()));
        String outcome = own.child("transaction").orElseThrow().text();
        text.append(outcome.equals("committed") ? "" : " " + outcome).append('\n');
        own.child("changes")
                .map(Shop::items)
                .orElse(List.of())
                .forEach(change -> text.append("  ")
                        .append(change.child("path").orElseThrow().text())
                        .append(side(change, "before"))
                        .append(" ->")
                        .append(side(change, "after"))
                        .append('\n'));
        own.at("details.statement")
                .ifPresent(statement -> text.append("  ")
                        .append(own.at("details.count").orElseThrow().text())
                        .append(" rows: ")
                        .append(statement.text())
                        .append('\n'));
        return text.toString();
    }

    private static String side(JsonValue change, String name) {
        return change.child(name)
                .map(value -> value instanceof JsonValue.Text ? " \"" + value.text() + '"' : " " + value.text())
                .orElse("");
    }

    private static List<JsonValue> items(JsonValue array) {
        return ((JsonValue.Items) array).items();
    }
}
