package dev.telar.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** Puts beside Timefold's report what it would load from the web. */
final class OfflineAssets {

    private static final String WEBJARS = "/META-INF/resources/webjars/";
    private static final String FOLDER = "website/offline/";
    /** A resource for the part of each address that tells it from the others. The last two stand in for libraries. */
    private static final Map<String, String> COPIES = Map.of(
            "bootstrap.min.css", WEBJARS + "bootstrap/5.2.3/css/bootstrap.min.css",
            "bootstrap.bundle.min.js", WEBJARS + "bootstrap/5.2.3/js/bootstrap.bundle.min.js",
            "code.jquery.com", WEBJARS + "jquery/3.6.4/jquery.min.js",
            "chart.umd.min.js", WEBJARS + "chart.js/4.3.3/dist/chart.umd.js",
            "chartjs-chart-boxplot", "/dev/telar/benchmark/boxplot.js",
            "font-awesome", "/dev/telar/benchmark/icons.css");

    private OfflineAssets() {}

    static void serve(Path report) throws IOException {
        Path page = report.resolve("index.html");
        String html = Files.readString(page);
        Files.createDirectories(report.resolve(FOLDER));
        for (Map.Entry<String, String> copy : COPIES.entrySet()) {
            String file = FOLDER + copy.getValue().substring(copy.getValue().lastIndexOf('/') + 1);
            try (InputStream content =
                    Objects.requireNonNull(OfflineAssets.class.getResourceAsStream(copy.getValue()))) {
                Files.copy(content, report.resolve(file));
            }
            html = html.replaceFirst("\"https://[^\"]*" + Pattern.quote(copy.getKey()) + "[^\"]*\"", '"' + file + '"');
        }
        // What is left draws a button for GitHub.
        Files.writeString(page, html.replaceAll("<script src=\"https://[^\"]*\"></script>", ""));
    }
}
