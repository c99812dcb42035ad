package dev.counterfoil.adapters.internal.spring;

import dev.counterfoil.AuditContext;
import dev.counterfoil.Counterfoil;
import dev.counterfoil.adapters.internal.servlet.ServletInitializer;
import dev.counterfoil.internal.adapter.Trail;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.web.servlet.ServletContextInitializer;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;

/** Makes Counterfoil a bean of a Spring Boot application, which runs no {@code ServletContainerInitializer}. */
@AutoConfiguration
public class CounterfoilAutoConfiguration {
    @Bean
    @ConditionalOnMissingBean
    Counterfoil counterfoil(ConfigurableApplicationContext application) {
        return Trail.start(new SpringHost(application));
    }

    @Bean
    @ConditionalOnMissingBean
    AuditContext auditContext(Counterfoil counterfoil) {
        return counterfoil.context();
    }

    /** What only an application with a servlet container has. */
    @Configuration(proxyBeanMethods = false)
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
    static class Servlets {
        /** First, so that the adapter's filter stands outside Spring Security's. */
        @Bean
        @Order(Ordered.HIGHEST_PRECEDENCE)
        ServletContextInitializer counterfoilServletAdapter(Counterfoil counterfoil) {
            return context -> {
                ServletInitializer.install(context, Trail.of(counterfoil));
                MvcFilter.install(context);
            };
        }

        @Bean
        SmartInitializingSingleton counterfoilMvcRoutes(
                Counterfoil counterfoil, ConfigurableApplicationContext application) {
            String controllers = "requestMappingHandlerMapping";
            return () -> {
                if (application.containsBean(controllers)) {
                    MvcFilter.addRoutes(application.getBean(controllers), Trail.of(counterfoil));
                }
            };
        }
    }
}
