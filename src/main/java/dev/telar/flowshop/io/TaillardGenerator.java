package dev.telar.flowshop.io;

import dev.telar.flowshop.model.FlowShopProblem;
import dev.telar.model.BadInputException;
import dev.telar.model.Names;
import dev.telar.table.OutputTable;
import dev.telar.table.format.JsonOutput;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The generator of Taillard (1993), with times uniform from 1 to 99. It rebuilds his 120 problems from their seeds. */
public final class TaillardGenerator {

    private static final long MODULUS = Integer.MAX_VALUE;
    private static final long MULTIPLIER = 16_807;
    private static final Pattern NAME = Pattern.compile("(?i)(?:ta)?(\\d{1,3})");
    private static final int EACH = 10;

    /** For each size: the jobs, the machines, and the ten published seeds. */
    private static final int[][] SIZES = """
            20 5 873654221 379008056 1866992158 216771124 495070989 \
            402959317 1369363414 2021925980 573109518 88325120
            20 10 587595453 1401007982 873136276 268827376 1634173168 \
            691823909 73807235 1273398721 2065119309 1672900551
            20 20 479340445 268827376 1958948863 918272953 555010963 \
            2010851491 1519833303 1748670931 1923497586 1829909967
            50 5 1328042058 200382020 496319842 1203030903 1730708564 \
            450926852 1303135678 1273398721 587288402 248421594
            50 10 1958948863 575633267 655816003 1977864101 93805469 \
            1803345551 49612559 1899802599 2013025619 578962478
            50 20 1539989115 691823909 655816003 1315102446 1949668355 \
            1923497586 1805594913 1861070898 715643788 464843328
            100 5 896678084 1179439976 1122278347 416756875 267829958 \
            1835213917 1328833962 1418570761 161033112 304212574
            100 10 1539989115 655816003 960914243 1915696806 2013025619 \
            1168140026 1923497586 167698528 1528387973 993794175
            100 20 450926852 1462772409 1021685265 83696007 508154254 \
            1861070898 26482542 444956424 2115448041 118254244
            200 10 471503978 1215892992 135346136 1602504050 160037322 \
            551454346 519485142 383947510 1968171878 540872513
            200 20 2013025619 475051709 914834335 810642687 1019331795 \
            2056065863 1342855162 1325809384 1988803007 765656702
            500 20 1368624604 450181436 1927888393 1759567256 606425239 \
            19268348 1298201670 2041736264 379756761 28837162
            """.lines()
            .map(line ->
                    Arrays.stream(line.split(" ")).mapToInt(Integer::parseInt).toArray())
            .toArray(int[][]::new);

    private TaillardGenerator() {}

    /** One of ta001 to ta120, as a document for {@link JsonOutput}. */
    public static Map<String, Object> published(String name) {
        Matcher digits = NAME.matcher(name);
        int index = digits.matches() ? Integer.parseInt(digits.group(1)) - 1 : -1;
        if (index < 0 || index >= EACH * SIZES.length) {
            throw new BadInputException(
                    Names.quote(name) + " is not one of Taillard's problems. Name one from ta001 to ta120.");
        }
        int[] size = SIZES[index / EACH];
        return document(String.format(Locale.ROOT, "ta%03d", index + 1), size[0], size[1], size[2 + index % EACH]);
    }

    /** A problem of any size. Any seed will do: it is mixed into one that the generator can take. */
    public static Map<String, Object> random(int jobs, int machines, long seed) {
        return document("Random flow shop", jobs, machines, 1 + new SplittableRandom(seed).nextLong(MODULUS - 1));
    }

    private static Map<String, Object> document(String name, int jobs, int machines, long seed) {
        List<List<Long>> times =
                Stream.<List<Long>>generate(ArrayList::new).limit(jobs).toList();
        OutputTable route = new OutputTable(FlowShopTables.MACHINES);
        long state = seed;
        for (int machine = 1; machine <= machines; machine++) {
            route.add(String.valueOf(machine));
            for (List<Long> job : times) {
                state = MULTIPLIER * state % MODULUS;
                job.add(1 + 99 * state / MODULUS);
            }
        }
        OutputTable rows = new OutputTable(FlowShopTables.JOBS);
        IntStream.range(0, jobs).forEach(job -> rows.add(String.valueOf(job + 1), times.get(job)));
        Map<String, Object> document = JsonOutput.problem(FlowShopProblem.TYPE, name);
        document.put(route.name(), route);
        document.put(rows.name(), rows);
        return document;
    }
}
