package dev.telar.solver.config;

import dev.telar.model.Names;
import dev.telar.solver.Domain;
import dev.telar.table.Faults;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Refuses what Timefold's schema allows but Telar cannot run, and says what to use in its place. */
final class ConfigSupport {

    private static final String ENTERPRISE = "needs Timefold's Enterprise edition. ";
    private static final String OUR_MOVES = "Use the moves of the custom-moves config.";
    private static final String LISTS = "is for list variables, and Telar has none. Use <changeMoveSelector>,"
            + " <swapMoveSelector>, or on chains <tailChainSwapMoveSelector> or a sub-chain selector.";
    private static final String PILLARS = "does not work on chained variables. Use a sub-chain selector.";
    private static final String CHAINS =
            "is for chained variables, and this problem type has none. Use a change, swap or pillar selector.";
    private static final String OWN_SCORE = "would replace Telar's score calculator, which its moves read. Remove it.";

    private static final Map<String, String> UNSUPPORTED = Map.ofEntries(
            Map.entry("moveThreadCount", ENTERPRISE + "Use --threads, which the default config's search follows."),
            Map.entry("partitionedSearch", ENTERPRISE + "Use the default config, which shares machines among threads."),
            Map.entry("nearbySelection", ENTERPRISE + OUR_MOVES),
            Map.entry("nearbyDistanceMeterClass", ENTERPRISE + OUR_MOVES),
            Map.entry("multistageMoveSelector", ENTERPRISE + OUR_MOVES),
            Map.entry("listChangeMoveSelector", LISTS),
            Map.entry("listSwapMoveSelector", LISTS),
            Map.entry("subListChangeMoveSelector", LISTS),
            Map.entry("subListSwapMoveSelector", LISTS),
            Map.entry("kOptListMoveSelector", LISTS),
            Map.entry("listRuinRecreateMoveSelector", LISTS),
            Map.entry("listMultistageMoveSelector", LISTS),
            Map.entry("randomFactoryClass", "would override the seed. Use <randomSeed> or --seed."));

    private static final Map<String, String> UNSUPPORTED_ON_CHAINS = Map.of(
            "ruinRecreateMoveSelector",
            "crashes on chained variables. Use RuinAndRecreate or DestroyAndRebuild, as the custom-moves config does.",
            "neighborhoodProviderClass",
            "corrupts chained variables. " + OUR_MOVES,
            "enablePreviewFeature=NEIGHBORHOODS",
            "with NEIGHBORHOODS corrupts chained variables. " + OUR_MOVES,
            "cartesianProductMoveSelector",
            "corrupts chained variables. Use <unionMoveSelector>.",
            "pillarChangeMoveSelector",
            PILLARS,
            "pillarSwapMoveSelector",
            PILLARS);

    private static final Map<String, String> UNSUPPORTED_OFF_CHAINS = Map.of(
            "tailChainSwapMoveSelector",
            CHAINS,
            "subChainChangeMoveSelector",
            CHAINS,
            "subChainSwapMoveSelector",
            CHAINS);

    /** Elements that are unsupported with one value only, as name=value. */
    private static final Map<String, String> UNSUPPORTED_VALUES = Map.of(
            "localSearchType=SIMULATED_ANNEALING",
            "cannot give annealing its temperature. Copy the <acceptor> and <forager> of"
                    + " the parallel type's annealing config.",
            "daemon=true",
            "would keep the solver waiting for ever. Remove it.",
            "domainAccessType=GIZMO",
            "with GIZMO needs a library that Telar does not ship. Use REFLECTION.");

    private static final Set<String> SCORES = Set.of(
            "simulatedAnnealingStartingTemperature",
            "bestScoreLimit",
            "unimprovedScoreDifferenceThreshold",
            "greatDelugeWaterLevelIncrementScore");

    private ConfigSupport() {}

    static void check(XmlElement root, Domain domain, Faults faults) {
        Map<String, String> reasons = new HashMap<>(UNSUPPORTED);
        reasons.putAll(UNSUPPORTED_VALUES);
        reasons.putAll(domain.chained() ? UNSUPPORTED_ON_CHAINS : UNSUPPORTED_OFF_CHAINS);
        root.tree().forEach(element -> {
            String reason = reasons.getOrDefault(element.name(), reasons.get(element.name() + "=" + element.text()));
            if (reason != null
                    && !(element.name().equals("moveThreadCount")
                            && element.text().equals("NONE"))) {
                element.fault(faults, reason);
            } else if (element.name().equals("constructionHeuristicType")
                    && element.text().matches("(WEAK|STRONG).*")) {
                faults.add(
                        element.place(),
                        element.tag()
                                + " ranks values, and Telar's have no rank. Use FIRST_FIT or FIRST_FIT_DECREASING.");
            } else if (SCORES.contains(element.name()) && !element.text().matches("-?[\\d*]+hard/-?[\\d*]+soft")) {
                element.fault(
                        faults,
                        "holds " + Names.quote(element.text())
                                + ". Write a score in whole numbers, as 0hard/5000soft.");
            }
        });
        expect(root, "solutionClass", List.of(domain.solution()), domain, faults);
        expect(root, "entityClass", domain.entities(), domain, faults);
        root.children("scoreDirectorFactory").forEach(scoring -> {
            expect(scoring, "incrementalScoreCalculatorClass", List.of(domain.calculator()), domain, faults);
            Stream.concat(scoring.children("easyScoreCalculatorClass"), scoring.children("constraintProviderClass"))
                    .forEach(element -> element.fault(faults, OWN_SCORE));
        });
    }

    private static void expect(XmlElement parent, String name, List<Class<?>> ours, Domain domain, Faults faults) {
        List<String> names = ours.stream().map(Class::getName).toList();
        parent.children(name)
                .filter(element -> !names.contains(element.text()))
                .forEach(element -> element.fault(
                        faults,
                        "names " + Names.quote(element.text()) + ", but a " + domain.type()
                                + " problem needs " + String.join(" and ", names)
                                + ". Use that, or leave the element out."));
    }
}
