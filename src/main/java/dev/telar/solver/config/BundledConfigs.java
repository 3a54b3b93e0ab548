package dev.telar.solver.config;

import dev.telar.model.BadInputException;
import dev.telar.model.Names;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The configs that ship in the jar, from {@code solverConfig/TYPE/NAME.xml}. */
public final class BundledConfigs {

    private static final String FOLDER = "dev/telar/solverConfig/";
    private static final String DEFAULT = "default";
    private static final Pattern FIRST_COMMENT_LINE = Pattern.compile("<!--\\s*(.*?)\\s*(-->|\n)");

    private BundledConfigs() {}

    /** The names of a type's configs: {@code default}, then the rest in alphabetical order. */
    public static List<String> names(String type) {
        try {
            return files(type).stream()
                    .filter(file -> file.endsWith(".xml"))
                    .map(file -> file.substring(0, file.length() - ".xml".length()))
                    .sorted(Comparator.comparing((String name) -> !name.equals(DEFAULT))
                            .thenComparing(Comparator.naturalOrder()))
                    .toList();
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("The bundled configs cannot be listed.", e);
        }
    }

    /** A config's XML, if one of that name is bundled. */
    public static Optional<String> find(String type, String name) {
        if (!name.matches("[\\w-]+")) {
            return Optional.empty();
        }
        try (InputStream xml = BundledConfigs.class.getResourceAsStream("/" + FOLDER + type + "/" + name + ".xml")) {
            return Optional.ofNullable(xml == null ? null : new String(xml.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A config's XML, or a refusal that offers the nearest name. */
    public static String text(String type, String name) {
        return find(type, name)
                .orElseThrow(() -> new BadInputException(
                        Names.quote(name) + " is not a config for " + type + ". " + Names.suggest(name, names(type))));
    }

    /** The first line of the comment that a config opens with. */
    public static String description(String type, String name) {
        Matcher comment = FIRST_COMMENT_LINE.matcher(text(type, name));
        return comment.find() ? comment.group(1) : "";
    }

    private static List<String> files(String type) throws IOException, URISyntaxException {
        String folder = FOLDER + type + "/";
        URL url = Objects.requireNonNull(BundledConfigs.class.getResource("/" + folder + DEFAULT + ".xml"));
        if (url.openConnection() instanceof JarURLConnection connection) {
            connection.setUseCaches(false);
            try (JarFile jar = connection.getJarFile()) {
                return jar.stream()
                        .map(JarEntry::getName)
                        .filter(name -> name.startsWith(folder))
                        .map(name -> name.substring(folder.length()))
                        .toList();
            }
        }
        try (Stream<Path> paths = Files.list(Path.of(url.toURI()).getParent())) {
            return paths.map(path -> String.valueOf(path.getFileName())).toList();
        }
    }
}
