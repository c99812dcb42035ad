package dev.counterfoil.adapters.internal;

import dev.counterfoil.internal.adapter.Adapter;
import dev.counterfoil.internal.adapter.Libraries;
import java.util.ArrayList;
import java.util.List;

/** Says what is missed on the JAX-RS and CDI implementations that have no adapter. */
public final class UnsupportedStacks implements Adapter {
    @Override
    public List<String> shortfalls() {
        List<String> sentences = new ArrayList<>();
        if (Libraries.has("org.apache.cxf.jaxrs.JAXRSServerFactoryBean")) {
            sentences.add(
                    "Apache CXF does not load it by itself: until you register dev.counterfoil.jaxrs.AuditFeature,"
                            + " requests have no route and @Masked does not apply to their bodies, and unless a servlet"
                            + " container runs its initializer they have no record at all. Mapped exceptions are never seen.");
        }
        if (Libraries.has("org.apache.webbeans.config.WebBeansContext")) {
            sentences.add("OpenWebBeans runs no build compatible extension: counterfoil.packages does nothing, and"
                    + " mistakes in @Audited are not reported at deployment."
                    + " Put @Audited on each bean to record.");
        }
        return sentences;
    }
}
