package dev.counterfoil.conformance.entities;

import dev.counterfoil.harness.Platform;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;

class PayaraEntitiesIT extends EntityCases {

    PayaraEntitiesIT() {
        super(Platform.PAYARA, WAR);
    }

    /** Under its standard name, Payara Micro's default data source keeps rows that were rolled back. */
    @Override
    Path adapt(Path application, Path dir) throws IOException {
        Path copy = Files.copy(application, dir.resolve("server.war"));
        try (FileSystem war = FileSystems.newFileSystem(copy)) {
            Path unit = war.getPath("WEB-INF/classes/META-INF/persistence.xml");
            Files.writeString(unit, Files.readString(unit).replace("java:comp/DefaultDataSource", "jdbc/__default"));
        }
        return copy;
    }
}
