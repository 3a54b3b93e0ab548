package dev.telar.cli;

import dev.telar.solver.config.BundledConfigs;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs each kind of command on each example, and prints all that they print and write. */
final class Transcript {

    private Transcript() {}

    /** The arguments are the folder of the examples, and one to write in. */
    public static void main(String[] args) throws IOException {
        Path folder = Path.of(args[1]);
        StringBuilder all = new StringBuilder();
        for (String example : List.of("workshop", "print-shop", "injection-plant", "failing-machine")) {
            String problem = args[0] + "/" + example + ".xlsx";
            List<String> lines = List.of(
                    "solve " + problem + " --steps 1 --threads 2 --out @plan.json --out @plan.csv --out @plan.xlsx",
                    "check " + problem + " @plan.xlsx --out @plan.html",
                    "convert " + problem + " @" + example,
                    "convert @" + example + " -",
                    "solve " + problem + " --set timeUnit=MINUTES --set FIT=1e99");
            for (String line : lines) {
                Ran ran = Ran.line(folder, line);
                all.append(ran.status()).append(ran.out()).append(ran.err());
            }
            for (String file : List.of("plan.json", "plan.csv", "plan.html")) {
                all.append(Files.readString(folder.resolve(file)));
            }
        }
        all.append(Ran.line(folder, "generate garment --jobs 30 --machines 4").out());
        all.append(Ran.line(folder, "generate taillard ta007").out());
        Files.writeString(folder.resolve("own.xml"), BundledConfigs.text("flowshop", "beam"));
        all.append(Ran.line(folder, "solve " + args[0] + "/print-shop.json --config @own.xml --steps 1 --threads 1")
                .out());
        all.append(Ran.line(folder, "tradeoff " + args[0] + "/print-shop.json --steps 1 --threads 1")
                .out());
        Files.writeString(folder.resolve("names.csv"), "Pedido;Duración;Entrega\nİñÍ;1,5;3 marzo 2027\n");
        all.append(Ran.line(folder, "solve @names.csv --machines 1 --set start=2027-03-01T07:00 --threads 1 --out -")
                .out());
        String timeless = all.toString().replaceAll("Solved in [0-9.]+ s|\"seconds\": [0-9.]+", "");
        System.out.write(timeless.getBytes(StandardCharsets.UTF_8));
        System.out.flush();
    }
}
