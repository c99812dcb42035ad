package dev.counterfoil.entrypoints;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.counterfoil.cdi.NotAudited;
import io.grpc.Metadata;
import io.quarkus.grpc.auth.GrpcSecurityMechanism;
import io.quarkus.security.credential.PasswordCredential;
import io.quarkus.security.identity.request.AuthenticationRequest;
import io.quarkus.security.identity.request.UsernamePasswordAuthenticationRequest;
import jakarta.inject.Singleton;
import java.util.Base64;

/** Authenticates calls to the separate gRPC server, which HTTP's mechanisms do not reach. */
@Singleton
@NotAudited
public class BasicGrpcAuthentication implements GrpcSecurityMechanism {
    private static final Metadata.Key<String> HEADER =
            Metadata.Key.of("authorization", Metadata.ASCII_STRING_MARSHALLER);

    @Override
    public boolean handles(Metadata metadata) {
        return metadata.containsKey(HEADER);
    }

    @Override
    public AuthenticationRequest createAuthenticationRequest(Metadata metadata) {
        String encoded = String.valueOf(metadata.get(HEADER)).substring("Basic ".length());
        String[] pair = new String(Base64.getDecoder().decode(encoded), UTF_8).split(":", 2);
        return new UsernamePasswordAuthenticationRequest(pair[0], new PasswordCredential(pair[1].toCharArray()));
    }
}
