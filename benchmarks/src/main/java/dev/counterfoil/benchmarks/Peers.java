package dev.counterfoil.benchmarks;

import java.util.List;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.glassfish.jersey.logging.LoggingFeature;
import org.zalando.logbook.Correlation;
import org.zalando.logbook.HttpLogWriter;
import org.zalando.logbook.Logbook;
import org.zalando.logbook.Precorrelation;
import org.zalando.logbook.core.DefaultSink;
import org.zalando.logbook.jaxrs.LogbookServerFilter;
import org.zalando.logbook.json.FastJsonHttpLogFormatter;
import org.zalando.logbook.json.JacksonJsonFieldBodyFilter;

/** The other loggers, each set up to write whole bodies. Both write two records for an exchange. */
final class Peers {
    private Peers() {}

    /** Returns Logbook with its Jackson field filter and its fast formatter. */
    static Object logbook(Tally tally) {
        HttpLogWriter writer = new HttpLogWriter() {
            @Override
            public void write(Precorrelation precorrelation, String request) {
                tally.add(request);
            }

            @Override
            public void write(Correlation correlation, String response) {
                tally.add(response);
            }
        };
        return new LogbookServerFilter(Logbook.builder()
                .bodyFilter(new JacksonJsonFieldBodyFilter(List.of("password", "token"), "***"))
                .sink(new DefaultSink(new FastJsonHttpLogFormatter(), writer))
                .build());
    }

    /** Returns Jersey's own logging, which writes plain text and masks no body. */
    static Object loggingFeature(Tally tally) {
        Logger logger = Logger.getAnonymousLogger();
        logger.setUseParentHandlers(false);
        logger.addHandler(new Handler() {
            @Override
            public void publish(LogRecord record) {
                tally.add(record.getMessage());
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
        });
        return new LoggingFeature(logger, Level.INFO, LoggingFeature.Verbosity.PAYLOAD_ANY, InProcessJersey.BODY_LIMIT);
    }
}
