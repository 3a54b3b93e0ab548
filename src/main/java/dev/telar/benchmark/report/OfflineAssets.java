package dev.telar.benchmark.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.IOUtils;

/** Copies the scripts and styles that Timefold's report would load from the web, so that it opens offline. */
final class OfflineAssets {

    private static final String WEBJARS = "/META-INF/resources/webjars/";
    private static final String FOLDER = "website/offline/";
    /**
     * Maps a distinctive part of each URL to the resource that replaces it. The last two resources are Telar's own
     * small substitutes for the libraries.
     */
    private static final Map<String, String> COPIES = Map.of(
            "bootstrap.min.css", WEBJARS + "bootstrap/5.2.3/css/bootstrap.min.css",
            "bootstrap.bundle.min.js", WEBJARS + "bootstrap/5.2.3/js/bootstrap.bundle.min.js",
            "code.jquery.com", WEBJARS + "jquery/3.6.4/jquery.min.js",
            "chart.umd.min.js", WEBJARS + "chart.js/4.3.3/dist/chart.umd.js",
            "chartjs-chart-boxplot", "/dev/telar/benchmark/report/boxplot.js",
            "font-awesome", "/dev/telar/benchmark/report/icons.css");

    private OfflineAssets() {}

    static void serve(Path report) throws IOException {
        Path page = report.resolve("index.html");
        String html = Files.readString(page);

        for (Map.Entry<String, String> copy : COPIES.entrySet()) {
            String file = FOLDER + copy.getValue().substring(copy.getValue().lastIndexOf('/') + 1);
            FileUtils.copyURLToFile(
                    IOUtils.resourceToURL(copy.getValue()), report.resolve(file).toFile());
            html = html.replaceFirst("\"https://[^\"]*" + Pattern.quote(copy.getKey()) + "[^\"]*\"", '"' + file + '"');
        }
        // The one remote script that remains only draws a GitHub button, so it is removed.
        Files.writeString(page, html.replaceAll("<script src=\"https://[^\"]*\"></script>", ""));
    }
}
