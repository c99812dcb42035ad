package dev.counterfoil.conformance.payara;

import dev.counterfoil.cdi.Audited;
import jakarta.annotation.Resource;
import jakarta.ejb.Stateless;
import jakarta.ejb.Timeout;
import jakarta.ejb.TimerConfig;
import jakarta.ejb.TimerService;

/** An enterprise bean that the container's scheduler calls. */
@Audited
@Stateless
@SuppressWarnings("NullAway.Init") // Injected.
public class Reminders {
    @Resource
    TimerService timers;

    public void schedule() {
        timers.createSingleActionTimer(1, new TimerConfig("reminder", false));
    }

    @Timeout
    public void remind() {}
}
