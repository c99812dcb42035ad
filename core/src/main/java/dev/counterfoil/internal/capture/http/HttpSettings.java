package dev.counterfoil.internal.capture.http;

import dev.counterfoil.internal.config.Settings;

/** The values of {@link HttpKeys}, read before anything is opened. */
public record HttpSettings(
        int maxBodyBytes,
        String requestIdHeader,
        boolean problemDetails,
        boolean allClients,
        ClientAddresses addresses) {

    public static HttpSettings from(Settings settings) {
        return new HttpSettings(
                settings.get(HttpKeys.BODY_BYTES).intValue(),
                settings.get(HttpKeys.REQUEST_ID_HEADER),
                settings.get(HttpKeys.PROBLEM_DETAILS),
                settings.get(HttpKeys.CLIENT_SCOPE) == HttpKeys.ClientScope.ALL,
                new ClientAddresses(settings));
    }
}
