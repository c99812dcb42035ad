package dev.counterfoil.cli.internal.command;

import dev.counterfoil.internal.record.Kind;
import dev.counterfoil.internal.record.Outcome;
import dev.counterfoil.internal.record.SecurityEventType;
import java.util.Iterator;
import java.util.Locale;
import java.util.stream.Stream;

/** The words that a shell offers as an option's value: an enum's constants, in lower case as the help has them. */
abstract class Choices implements Iterable<String> {
    private final Enum<?>[] constants;

    private Choices(Enum<?>[] constants) {
        this.constants = constants;
    }

    @Override
    public Iterator<String> iterator() {
        return Stream.of(constants)
                .map(constant -> constant.name().toLowerCase(Locale.ROOT))
                .iterator();
    }

    static final class Kinds extends Choices {
        Kinds() {
            super(Kind.values());
        }
    }

    static final class Outcomes extends Choices {
        Outcomes() {
            super(Outcome.values());
        }
    }

    static final class SecurityEvents extends Choices {
        SecurityEvents() {
            super(SecurityEventType.values());
        }
    }

    static final class OutputFormats extends Choices {
        OutputFormats() {
            super(OutputFormat.values());
        }
    }

    static final class ResultFormats extends Choices {
        ResultFormats() {
            super(VerifyCommand.ResultFormat.values());
        }
    }
}
