package dev.counterfoil.conformance.suite;

import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.AuditRecord;
import org.assertj.core.api.AbstractAssert;
import org.assertj.core.api.AbstractStringAssert;

/** Assertions on a record's fields, which show the whole record when they fail. */
final class RecordAssert extends AbstractAssert<RecordAssert, AuditRecord> {
    private RecordAssert(AuditRecord record) {
        super(record, RecordAssert.class);
    }

    static RecordAssert assertThatRecord(AuditRecord record) {
        return new RecordAssert(record);
    }

    RecordAssert has(String field, Object value) {
        field(field).isEqualTo(value.toString());
        return this;
    }

    RecordAssert lacks(String field) {
        field(field).isNull();
        return this;
    }

    AbstractStringAssert<?> field(String field) {
        return assertThat(actual.field(field).orElse(null)).as("%s of %s", field, actual);
    }
}
