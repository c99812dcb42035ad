package dev.counterfoil.worker;

import io.quarkus.runtime.QuarkusApplication;
import io.quarkus.runtime.annotations.QuarkusMain;
import jakarta.inject.Inject;

/** The worker's one job. */
@QuarkusMain
@SuppressWarnings("NullAway.Init") // Injected.
public class Import implements QuarkusApplication {
    @Inject
    Storehouse warehouse;

    @Override
    public int run(String... arguments) {
        warehouse.connect(new Storehouse.Login("depot", System.getProperty("depot.password", "")));
        return 0;
    }
}
