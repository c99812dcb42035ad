package dev.counterfoil.conformance.quarkus;

import io.quarkus.arc.profile.IfBuildProfile;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.common.annotation.RunOnVirtualThread;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** Streams a body on a virtual thread, for which Quarkus needs both marks: the first alone means a worker. */
@IfBuildProfile("virtual")
@Path("/virtual/thread")
@ApplicationScoped
public class VirtualUploads {

    @POST
    @Blocking
    @RunOnVirtualThread
    @Produces(MediaType.TEXT_PLAIN)
    public String thread(InputStream body) throws IOException {
        return body.transferTo(OutputStream.nullOutputStream()) + " " + Thread.currentThread();
    }
}
