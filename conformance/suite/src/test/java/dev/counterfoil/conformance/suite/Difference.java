package dev.counterfoil.conformance.suite;

import dev.counterfoil.harness.Platform;
import java.util.Set;

/** The ways in which a runtime differs from the others, as options of the suite. */
enum Difference {
    /** There is no CDI, so calls have no records. */
    NO_CALLS(Platform.SPRING_BOOT),

    /** The runtime answers an unmapped exception where the adapter sees it, so its reply is recorded. */
    ANSWERS_UNMAPPED_EXCEPTIONS(Platform.QUARKUS, Platform.WILDFLY, Platform.LIBERTY, Platform.HELIDON),

    /** Two threads race to answer an unmapped exception of a suspended request, with auditing off too. */
    RACES_AFTER_A_LATE_FAILURE(Platform.HELIDON),

    /** When a response filter throws, the reply depends on whether a future was still pending, with auditing off too. */
    RACES_AFTER_A_FILTERS_FAILURE(Platform.WILDFLY, Platform.LIBERTY),

    /** The server reads the body of a request that no route takes. */
    DRAINS_UNROUTED_REQUESTS(Platform.HELIDON),

    /** Every request has a virtual thread. */
    ALWAYS_VIRTUAL(Platform.HELIDON),

    /** JAX-RS takes a form from the container, which does not keep the order of its fields. */
    PARSES_FORMS_UNSEEN(Platform.WILDFLY, Platform.LIBERTY),

    /** The default managed executor carries over no context but the server's own. */
    EXECUTOR_DROPS_CONTEXT(Platform.LIBERTY),

    /** The thread of a WebSocket message has no user. */
    NO_WEBSOCKET_USER(Platform.WILDFLY, Platform.LIBERTY),

    /** A plain client is audited only if the feature is registered on it, and start-up says so. */
    NO_HOOK_FOR_PLAIN_CLIENTS(Platform.WILDFLY, Platform.LIBERTY),

    /** The server refuses a request for {@code /WEB-INF} before anything of the application hears of it. */
    HIDES_FORBIDDEN_PATHS(Platform.LIBERTY),

    /** The client does not tell which URL answered a redirect. */
    HIDES_REDIRECTS(Platform.WILDFLY, Platform.LIBERTY),

    /** The server has forgotten the user by the time that its own 403 can be seen. */
    FORGETS_DENIED_USER(Platform.LIBERTY),
    /** The server accepts a form that no page asked for and sets its cookie, of which Jakarta Security then takes no notice. */
    FORGETS_UNASKED_LOGIN(Platform.LIBERTY),
    /** The container's users log in with a password, and not with a token. */
    BASIC_AUTHENTICATION(Platform.TOMCAT, Platform.TOMCAT_WITH_WAR, Platform.SPRING_BOOT),

    /** The application has no page of its own for a 401. */
    NO_ERROR_PAGE(Platform.SPRING_BOOT);

    @SuppressWarnings("ImmutableEnumChecker") // It is.
    private final Set<Platform> platforms;

    Difference(Platform... platforms) {
        this.platforms = Set.of(platforms);
    }

    boolean appliesTo(Deployment app) {
        return appliesTo(app.platform);
    }

    boolean appliesTo(Platform platform) {
        return platforms.contains(platform);
    }
}
