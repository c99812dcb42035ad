package dev.counterfoil.conformance.suite;

/** The suite on Spring Boot 4 with Jersey. */
class SpringBoot4IT extends SpringBootIT {
    @Override
    String module() {
        return "spring-boot-4";
    }
}
