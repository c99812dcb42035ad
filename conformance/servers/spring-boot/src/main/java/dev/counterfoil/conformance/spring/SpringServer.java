package dev.counterfoil.conformance.spring;

import dev.counterfoil.conformance.Bodies;
import dev.counterfoil.conformance.Calls;
import dev.counterfoil.conformance.Composed;
import dev.counterfoil.conformance.Conflict;
import dev.counterfoil.conformance.Doorman;
import dev.counterfoil.conformance.Durable;
import dev.counterfoil.conformance.FlakySink;
import dev.counterfoil.conformance.Gates;
import dev.counterfoil.conformance.Habits;
import dev.counterfoil.conformance.Ledger;
import dev.counterfoil.conformance.OwnLogin;
import dev.counterfoil.conformance.Registration;
import dev.counterfoil.conformance.Relay;
import dev.counterfoil.conformance.Replies;
import dev.counterfoil.conformance.Streams;
import dev.counterfoil.conformance.Ward;
import dev.counterfoil.conformance.packaged.Pricing;
import dev.counterfoil.conformance.packaged.Sealed;
import dev.counterfoil.conformance.packaged.Stock;
import dev.counterfoil.conformance.servlets.AsyncServlet;
import dev.counterfoil.conformance.servlets.PlainServlet;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.MultipartConfigElement;
import java.util.stream.Stream;
import org.glassfish.jersey.server.ResourceConfig;
import org.springframework.beans.factory.config.AutowireCapableBeanFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;

/** Serves the endpoints as Spring beans, with two servlets behind Spring Security. */
@SpringBootApplication
@Import({Gates.class, Ledger.class, Stock.class, Pricing.class, Sealed.class, FlakySink.class})
public class SpringServer {
    public static void main(String[] arguments) {
        SpringApplication.run(SpringServer.class, arguments);
    }

    @Bean
    ResourceConfig endpoints(AutowireCapableBeanFactory beans) {
        ResourceConfig config = new ResourceConfig(
                Ward.class, Doorman.class, Registration.class, Habits.MethodOverride.class, Composed.Steps.class);
        Stream.of(
                        Bodies.class,
                        Calls.class,
                        Composed.class,
                        Conflict.Mapper.class,
                        Durable.class,
                        Habits.class,
                        OwnLogin.class,
                        Relay.class,
                        Replies.class,
                        Streams.class)
                .map(beans::createBean)
                .forEach(config::register);
        return config;
    }

    @Bean
    ServletRegistrationBean<PlainServlet> plainServlet(AutowireCapableBeanFactory beans) {
        ServletRegistrationBean<PlainServlet> servlet =
                new ServletRegistrationBean<>(beans.createBean(PlainServlet.class), "/servlet/*");
        servlet.setMultipartConfig(new MultipartConfigElement(""));
        return servlet;
    }

    @Bean
    ServletRegistrationBean<AsyncServlet> asyncServlet(AutowireCapableBeanFactory beans) {
        return new ServletRegistrationBean<>(beans.createBean(AsyncServlet.class), "/async/*");
    }

    @Bean
    SecurityFilterChain guarded(HttpSecurity http) throws Exception {
        return http.securityMatcher(request -> request.getRequestURI().endsWith("/guarded"))
                .authorizeHttpRequests(requests -> requests.dispatcherTypeMatchers(DispatcherType.ASYNC)
                        .permitAll()
                        .anyRequest()
                        .authenticated())
                .httpBasic(Customizer.withDefaults())
                .csrf(csrf -> csrf.disable())
                .build();
    }
}
