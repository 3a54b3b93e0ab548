package dev.telar.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;

/** Real processes in a folder, whose output goes to the files out and err there. */
record Processes(Path folder) {

    static final String LAUNCHER = Path.of("telar").toAbsolutePath().toString();
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    static final String JAR = Path.of("target/telar.jar").toAbsolutePath().toString();

    static String example(String name) {
        return Path.of("data", name).toAbsolutePath().toString();
    }

    Process start(String... command) throws IOException {
        return new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile())
                .start();
    }

    Ran run(String... command) throws IOException, InterruptedException {
        int status = start(command).waitFor();
        return new Ran(status, Files.readString(folder.resolve("out")), Files.readString(folder.resolve("err")));
    }

    /** The jar, with Java's options before its arguments. Both are divided by spaces. */
    Ran jar(String options, String arguments) throws IOException, InterruptedException {
        return run(Stream.of(new String[] {JAVA}, options.split(" "), new String[] {"-jar", JAR}, arguments.split(" "))
                .flatMap(Arrays::stream)
                .toArray(String[]::new));
    }
}
