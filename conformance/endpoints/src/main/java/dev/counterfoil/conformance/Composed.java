package dev.counterfoil.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.smallrye.common.annotation.Blocking;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.NameBinding;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import jakarta.ws.rs.ext.Provider;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * An application that is put together anew for each request, from the steps that its headers name. It writes down all
 * that it sees, so that a run with auditing can be held against one without.
 */
@Path("/composed")
@ApplicationScoped
@Produces(MediaType.TEXT_PLAIN)
@Blocking
public class Composed {
    private static final ConcurrentMap<String, List<String>> SEEN = new ConcurrentHashMap<>();

    /** Binds the filter to these endpoints. */
    @NameBinding
    @Retention(RetentionPolicy.RUNTIME)
    public @interface Scripted {}

    /** Takes the steps of {@code X-Filter} on the way in, and fails on the way out if {@code X-Fail} says so. */
    @Provider
    @Scripted
    public static class Steps implements ContainerRequestFilter, ContainerResponseFilter {
        @Override
        public void filter(ContainerRequestContext request) throws IOException {
            for (String step : request.getHeaderString("X-Filter").split(" ", -1)) {
                note(request.getHeaderString("X-Run"), step + ": " + take(step, request));
            }
            failAt("request-filter", request.getHeaderString("X-Fail"));
        }

        @Override
        public void filter(ContainerRequestContext request, ContainerResponseContext response) {
            if (response.getStatus() == 200) {
                failAt("response-filter", request.getHeaderString("X-Fail"));
            }
        }

        private static Object take(String step, ContainerRequestContext request) throws IOException {
            InputStream body = request.getEntityStream();
            switch (step) {
                case "peek" -> {
                    return peek(body);
                }
                case "buffer" -> request.setEntityStream(new BufferedInputStream(body));
                case "copy" -> request.setEntityStream(new ByteArrayInputStream(body.readAllBytes()));
                case "replace" -> request.setEntityStream(new ByteArrayInputStream("another body".getBytes(UTF_8)));
                case "skip" -> body.skipNBytes(1);
                case "ask" -> {
                    return request.hasEntity();
                }
                default -> {}
            }
            return "done";
        }
    }

    @POST
    @Scripted
    @Path("stream")
    public Response stream(
            @HeaderParam("X-Run") String run,
            @HeaderParam("X-Result") String result,
            @HeaderParam("X-Fail") String fail,
            InputStream body)
            throws IOException {
        note(run, peek(body));
        return answer(run, Digest.of(body), result, fail);
    }

    @POST
    @Scripted
    @Path("text")
    public Response text(
            @HeaderParam("X-Run") String run,
            @HeaderParam("X-Result") String result,
            @HeaderParam("X-Fail") String fail,
            String body)
            throws IOException {
        return answer(run, Digest.of(new ByteArrayInputStream(body.getBytes(UTF_8))), result, fail);
    }

    @POST
    @Scripted
    @Path("later")
    public CompletionStage<Response> later(
            @HeaderParam("X-Run") String run,
            @HeaderParam("X-Result") String result,
            @HeaderParam("X-Fail") String fail,
            byte[] body) {
        return CompletableFuture.supplyAsync(() -> answer(run, Arrays.hashCode(body) + "", result, fail));
    }

    @GET
    @Path("seen/{run}")
    public String seen(@PathParam("run") String run) {
        return String.valueOf(SEEN.remove(run));
    }

    private static Response answer(String run, String received, String result, String fail) {
        note(run, received);
        failAt("method", fail);
        byte[] bytes = received.getBytes(UTF_8);
        Object entity = switch (result) {
            case "bytes" -> bytes;
            case "stream" -> new ByteArrayInputStream(bytes);
            case "output" -> (StreamingOutput) out -> out.write(bytes);
            case "long" -> received.repeat(2000);
            default -> received;
        };
        return result.equals("none")
                ? Response.noContent().build()
                : Response.ok(entity).build();
    }

    /** Reads five bytes twice, if the stream allows that. */
    private static String peek(InputStream body) throws IOException {
        if (!body.markSupported()) {
            return "no mark";
        }
        body.mark(16);
        byte[] first = body.readNBytes(5);
        body.reset();
        return new String(first, UTF_8);
    }

    private static void failAt(String point, String wanted) {
        if (wanted.equals(point)) {
            throw new Conflict("failed in the " + point);
        }
        if (wanted.equals(point + "-meant")) {
            throw new WebApplicationException(Response.status(422)
                    .type(MediaType.TEXT_PLAIN)
                    .entity("refused")
                    .build());
        }
    }

    private static void note(String run, String event) {
        SEEN.computeIfAbsent(run, any -> new CopyOnWriteArrayList<>()).add(event);
    }
}
