package dev.telar.cli;

import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;

/** What a command line gave, run in this process. */
record Ran(int status, String out, String err) {

    static Ran run(String... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(new Terminal(out, err, false, () -> Duration.ZERO), args);
        return new Ran(status, out.toString(), err.toString());
    }

    /** The arguments are divided by spaces, and each @ in them stands for the folder. */
    static Ran line(Path folder, String line) {
        return run(Arrays.stream(line.split(" "))
                .map(word -> word.replace("@", folder + "/"))
                .toArray(String[]::new));
    }
}
