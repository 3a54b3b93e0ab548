package dev.telar.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LocaleIT {

    @TempDir
    Path folder;

    /** Turkish has a dotless i and a decimal comma, Egyptian Arabic its own digits, and Thai its own years. */
    @Test
    void resultsDoNotDependOnLocaleTimeZoneOrCharset() throws Exception {
        String plain = transcript("en", "US", "UTC", "UTF-8");

        assertThat(plain).contains("8 jobs on 3 machines", "İñÍ");
        assertThat(transcript("tr", "TR", "Pacific/Chatham", "ISO-8859-9")).isEqualTo(plain);
        assertThat(transcript("ar", "EG", "America/Santiago", "US-ASCII")).isEqualTo(plain);
        assertThat(transcript("th", "TH", "Asia/Kathmandu", "windows-1252")).isEqualTo(plain);
    }

    private String transcript(String language, String country, String zone, String charset) throws Exception {
        String classes = Processes.JAR
                + File.pathSeparator
                + Path.of("target/test-classes").toAbsolutePath();
        Ran ran = new Processes(folder)
                .run(
                        Processes.JAVA,
                        "-XX:TieredStopAtLevel=1",
                        "-Duser.language=" + language,
                        "-Duser.country=" + country,
                        "-Duser.timezone=" + zone,
                        "-Dfile.encoding=" + charset,
                        "-cp",
                        classes,
                        Transcript.class.getName(),
                        Processes.example(""),
                        folder.toString());
        assertThat(ran.err()).isEmpty();
        return ran.out();
    }
}
