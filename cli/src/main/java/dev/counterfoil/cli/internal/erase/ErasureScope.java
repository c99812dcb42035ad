package dev.counterfoil.cli.internal.erase;

import dev.counterfoil.internal.json.JsonValue;

/** What an erasure was asked to remove. */
public interface ErasureScope {
    /** Returns the word by which the erasure statement says how the records were chosen. */
    String by();

    RecordSelector newSelector();

    /** Every record with this {@code user.name}, and the rest of the same requests and calls. */
    record User(String name) implements ErasureScope {
        @Override
        public String by() {
            return "user";
        }

        @Override
        public RecordSelector newSelector() {
            // A client may choose its request id, so sharing one does not give away another user's records.
            return new RelatedRecords(
                    record -> has(record, "user.name", name),
                    record -> record.at("user.name").isEmpty());
        }
    }

    /** Every record with this {@code http.request.id}. */
    record Request(String id) implements ErasureScope {
        @Override
        public String by() {
            return "request";
        }

        @Override
        public RecordSelector newSelector() {
            return new RelatedRecords(record -> has(record, "http.request.id", id), record -> false);
        }
    }

    /** Every record with this among its {@code counterfoil.subjects}, and those that carried the same data. */
    record Subject(String id) implements ErasureScope {
        @Override
        public String by() {
            return "subject";
        }

        @Override
        public RecordSelector newSelector() {
            return new SubjectRecords(id);
        }
    }

    private static boolean has(JsonValue record, String path, String value) {
        return record.at(path).filter(field -> field.text().equals(value)).isPresent();
    }
}
