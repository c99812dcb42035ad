package dev.counterfoil.conformance.spring;

import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

/** Spring MVC beside Jersey. */
@RestController
public class Accounts {
    @GetMapping({"/reset/{token}", "/invite/{token}"})
    public String reset(@PathVariable("token") String token) {
        throw new ResponseStatusException(HttpStatus.GONE, "too late");
    }
}
