package dev.counterfoil.sink.kafka.internal;

import dev.counterfoil.AuditSink;
import dev.counterfoil.internal.config.ClientSettings;
import dev.counterfoil.internal.config.Format;
import dev.counterfoil.internal.config.Key;
import dev.counterfoil.internal.diagnostics.Diagnostics;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.config.ConfigDef;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.common.config.SaslConfigs;
import org.apache.kafka.common.config.types.Password;
import org.apache.kafka.common.security.JaasContext;
import org.jspecify.annotations.Nullable;

/**
 * The sink's settings, checked without making a producer, which would resolve names and log in.
 *
 * <p>Not a record, whose {@code toString} would show the passwords.
 */
final class KafkaSettings {
    private static final String PRODUCER = "counterfoil.kafka.producer.";
    private static final String PROVIDERS = "config.providers";
    private static final Duration KAFKAS_DELIVERY_TIMEOUT = Duration.ofMinutes(2);
    private static final Pattern TOPIC = Pattern.compile("(?!\\.\\.?$)[A-Za-z0-9._-]{1,249}");
    private static final Pattern URL_WITH_CREDENTIALS = Pattern.compile("://[^/]*@");
    private static final String SERVER = "\\s*(\\w+://)?[\\w.%:\\[\\]-]+:[0-9]{1,5}\\s*";

    private static final Map<String, String> DEFAULTS = Map.of(
            ProducerConfig.ACKS_CONFIG, "all",
            ProducerConfig.ENABLE_IDEMPOTENCE_CONFIG, "true",
            // Kafka's own minute would delay the first report of a missing broker or topic.
            ProducerConfig.MAX_BLOCK_MS_CONFIG, "10000");

    /** Where this sink allows less than Kafka does. */
    private static final Map<String, Limit> LIMITS = Map.of(
            ProducerConfig.BOOTSTRAP_SERVERS_CONFIG,
            new Limit(SERVER + "(," + SERVER + ")*", "host:port, or several with commas between them"),
            ProducerConfig.ACKS_CONFIG,
            new Limit("all|-1", "all, since less can lose an acknowledged record"),
            ProducerConfig.ENABLE_IDEMPOTENCE_CONFIG,
            new Limit("(?i)true", "true"),
            ProducerConfig.RETRIES_CONFIG,
            new Limit("[1-9][0-9]*", "1 or more, as idempotence requires"),
            ProducerConfig.MAX_IN_FLIGHT_REQUESTS_PER_CONNECTION,
            new Limit("[1-5]", "1 to 5, as idempotence requires"),
            ProducerConfig.TRANSACTIONAL_ID_CONFIG,
            new Limit("", "no value, since the sink uses no transactions"),
            ProducerConfig.KEY_SERIALIZER_CLASS_CONFIG,
            new Limit("", "no value, since the key is always UTF-8 text"),
            ProducerConfig.VALUE_SERIALIZER_CLASS_CONFIG,
            new Limit("", "no value, since the value is always the record's JSON"));

    private record Limit(String pattern, String allowed) {}

    private final String topic;
    private final Map<String, Object> producer;

    private KafkaSettings(String topic, Map<String, String> producer) {
        this.topic = topic;
        this.producer = Map.copyOf(producer);
    }

    static KafkaSettings read(AuditSink.Context context) {
        String topic = context.setting("topic").orElse("");
        if (!TOPIC.matcher(topic).matches()) {
            throw Key.of("counterfoil.kafka.topic", Format.text())
                    .invalid(topic, "a topic's name, of 1 to 249 letters, digits, dots, hyphens and underscores");
        }
        Map<String, String> producer = new HashMap<>(DEFAULTS);
        producer.put(ProducerConfig.BOOTSTRAP_SERVERS_CONFIG, "");
        Set<String> providers = Set.copyOf(Format.text()
                .list()
                .parser()
                .apply(context.setting("producer." + PROVIDERS).orElse("")));
        Map<String, ConfigDef.ConfigKey> known = ProducerConfig.configDef().configKeys();
        Map<String, String> written = context instanceof ClientSettings client
                ? client.asWritten("producer", providers)
                : context.settings("producer");
        written.forEach((name, value) -> {
            if (!value.isEmpty() || canBeEmpty(known.get(name))) {
                producer.put(name, value);
            }
        });
        producer.forEach((name, value) -> {
            List<String> used = providers.stream()
                    .filter(provider -> value.contains("${" + provider + ":"))
                    .toList();
            used.forEach(provider -> requireClassOf(provider, producer));
            ConfigDef.ConfigKey definition = known.get(name);
            if (definition == null) {
                warnOfUnknown(name);
            } else if (used.isEmpty()) {
                check(definition, value);
            }
        });
        return new KafkaSettings(topic, producer);
    }

    /** Where the producer cannot take an empty value, that value unsets the key, as in MicroProfile Config. */
    private static boolean canBeEmpty(ConfigDef.@Nullable ConfigKey definition) {
        if (definition == null) {
            return true;
        }
        try {
            check(definition, "");
            return !definition.name.endsWith(".location"); // Kafka's validators pass it, but it names no key store.
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    /** Kafka passes over a provider that has no class, and would send the expression itself as the password. */
    private static void requireClassOf(String provider, Map<String, String> producer) {
        String name = PROVIDERS + "." + provider + ".class";
        if (producer.getOrDefault(name, "").isEmpty()) {
            throw Key.of(PRODUCER + name, Format.text()).invalid("", "the class of that config provider");
        }
    }

    String topic() {
        return topic;
    }

    Map<String, Object> producer() {
        return producer;
    }

    Duration deliveryTimeout() {
        String millis = String.valueOf(producer.get(ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG));
        return millis.matches("[0-9]{1,10}") ? Duration.ofMillis(Long.parseLong(millis)) : KAFKAS_DELIVERY_TIMEOUT;
    }

    private static void warnOfUnknown(String name) {
        if (!name.startsWith(PROVIDERS)) {
            Diagnostics.warn(PRODUCER + name + " is not a setting of the Kafka producer. Only its plug-ins will see it."
                    + " Unless it is meant for one, check its spelling.");
        }
    }

    private static void check(ConfigDef.ConfigKey definition, String value) {
        String name = definition.name;
        boolean password = definition.type == ConfigDef.Type.PASSWORD;
        Key<String> key = new Key<>(PRODUCER + name, "", Format.text(), password || value.contains("@"));
        Limit limit = LIMITS.get(name);
        if (limit != null && !value.matches(limit.pattern())) {
            throw key.invalid(value, limit.allowed());
        }
        if (!password && URL_WITH_CREDENTIALS.matcher(value).find()) {
            throw key.invalid(value, "a URL without credentials, since the Kafka client logs this setting");
        }
        try {
            Object parsed = ConfigDef.parseType(name, value, definition.type);
            if (definition.validator != null) {
                definition.validator.ensureValid(name, parsed);
            }
        } catch (ConfigException e) {
            throw key.invalid(value, allowed(definition));
        }
        if (name.equals(SaslConfigs.SASL_JAAS_CONFIG) && !isJaas(value)) {
            throw key.invalid(value, "one permitted login module, as in: Module required name=\"value\";");
        }
    }

    private static String allowed(ConfigDef.ConfigKey definition) {
        String type = "a value of type " + definition.type.name().toLowerCase(Locale.ROOT);
        return definition.validator == null ? type : type + ", " + definition.validator;
    }

    /** Tries the entry here, because Kafka's complaint about it quotes pieces of the password. */
    private static boolean isJaas(String entry) {
        try {
            JaasContext.loadClientContext(Map.of(SaslConfigs.SASL_JAAS_CONFIG, new Password(entry)));
            return true;
        } catch (RuntimeException e) {
            return false;
        }
    }
}
