package dev.telar.cli;

import dev.telar.model.BadInputException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Lets configs name classes that are not in Telar's jar. */
final class OwnClasses {

    private OwnClasses() {}

    /** Timefold and our checks look classes up through the thread, and threads pass that on to those they start. */
    static void use(List<Path> classpath) {
        if (!classpath.isEmpty()) {
            Thread thread = Thread.currentThread();
            thread.setContextClassLoader(new URLClassLoader(
                    classpath.stream().map(OwnClasses::url).toArray(URL[]::new), thread.getContextClassLoader()));
        }
    }

    private static URL url(Path entry) {
        if (!Files.exists(entry)) {
            throw new BadInputException(entry
                    + ": --classpath names this, and it does not exist. Give one jar or one"
                    + " folder of classes, such as target/classes, to each --classpath.");
        }
        try {
            return entry.toUri().toURL();
        } catch (MalformedURLException e) {
            throw new IllegalStateException(e);
        }
    }
}
