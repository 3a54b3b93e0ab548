package dev.telar.solver.config;

import ai.timefold.solver.core.api.score.calculator.IncrementalScoreCalculator;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.constructionheuristic.ConstructionHeuristicPhaseConfig;
import ai.timefold.solver.core.config.constructionheuristic.placer.QueuedEntityPlacerConfig;
import ai.timefold.solver.core.config.heuristic.selector.common.SelectionOrder;
import ai.timefold.solver.core.config.heuristic.selector.entity.EntitySelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.MoveSelectorConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchType;
import ai.timefold.solver.core.config.phase.PhaseConfig;
import ai.timefold.solver.core.config.phase.custom.CustomPhaseConfig;
import ai.timefold.solver.core.config.score.director.ScoreDirectorFactoryConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import dev.telar.solver.ClosingPhase;
import dev.telar.solver.Domain;
import dev.telar.table.Faults;
import dev.telar.table.Place;
import dev.telar.table.file.TextFile;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import org.apache.commons.text.WordUtils;

/** A Timefold XML config, bundled or the planner's own, that knows the line of each phase. */
public final class Config {

    /** A phase and where the file has it. */
    public record Phase(PhaseConfig<?> config, Place place) {

        /** Whether each step samples random moves until one is accepted, so that a step may never end. */
        public boolean drawsForEver() {
            if (!(config instanceof LocalSearchPhaseConfig search)
                    || search.getLocalSearchType() == LocalSearchType.VARIABLE_NEIGHBORHOOD_DESCENT) {
                return false;
            }
            MoveSelectorConfig<?> moves = search.getMoveSelectorConfig();
            return moves == null
                    || (moves.getSelectedCountLimit() == null
                            && (moves.getSelectionOrder() == null
                                    || moves.getSelectionOrder() == SelectionOrder.RANDOM));
        }

        boolean isClosing() {
            return config instanceof CustomPhaseConfig custom
                    && custom.getCustomPhaseCommandClassList() != null
                    && custom.getCustomPhaseCommandClassList().stream().allMatch(ClosingPhase.class::isAssignableFrom);
        }
    }

    private static final Set<String> PHASES =
            Set.of("constructionHeuristic", "customPhase", "exhaustiveSearch", "localSearch", "noChangePhase");

    private final SolverConfig settings;
    private final List<Phase> phases = new ArrayList<>();
    private final Place place;
    private final boolean bundled;

    private Config(XmlElement root, Domain domain, boolean bundled) {
        this.bundled = bundled;
        this.place = root.place();
        this.settings = SolverConfig.createFromXmlReader(
                new StringReader(withCapitals(root).toXml()));
        List<Place> places = root.children().stream()
                .filter(child -> PHASES.contains(child.name()))
                .map(XmlElement::place)
                .toList();
        for (int i = 0; i < places.size(); i++) {
            phases.add(new Phase(
                    Objects.requireNonNull(settings.getPhaseConfigList()).get(i), places.get(i)));
        }
        if (phases.isEmpty()) {
            domain.entities().forEach(entity -> phases.add(new Phase(constructionOf(entity, domain), place)));
            phases.add(new Phase(new LocalSearchPhaseConfig(), place));
        }
        settings.withSolutionClass(domain.solution()).withEntityClassList(domain.entities());
        settings.setScoreDirectorFactoryConfig(Objects.requireNonNullElseGet(
                        settings.getScoreDirectorFactoryConfig(), ScoreDirectorFactoryConfig::new)
                .withIncrementalScoreCalculatorClass(domain.calculator().asSubclass(IncrementalScoreCalculator.class)));
    }

    /** A bundled config by its name, or else a file. A file is checked, and refused with every fault and its line. */
    public static Config load(Domain domain, String nameOrFile) {
        if (!isFile(domain, nameOrFile)) {
            return new Config(
                    XmlElement.parse(nameOrFile, BundledConfigs.text(domain.type(), nameOrFile)), domain, true);
        }
        XmlElement root = XmlElement.parse(nameOrFile, TextFile.bytes(Path.of(nameOrFile)));
        Faults faults = new Faults(warning -> {});
        ConfigGrammar.check(root, faults);
        checkPart(root, domain, faults);
        faults.throwIfAny();
        Config config = new Config(root, domain, false);
        config.tryOut(root, faults);
        return config;
    }

    /** Checks the elements and classes of a {@code <solver>}, which need not be a complete config. */
    public static void checkPart(XmlElement solver, Domain domain, Faults faults) {
        ConfigSupport.check(solver, domain, faults);
        ConfigClasses.check(solver, domain, faults);
    }

    /** Whether the name stands for a file, and not for a bundled config. */
    public static boolean isFile(Domain domain, String nameOrFile) {
        return nameOrFile.matches(".*[./\\\\].*")
                || (BundledConfigs.find(domain.type(), nameOrFile).isEmpty()
                        && Files.isRegularFile(Path.of(nameOrFile)));
    }

    /** A copy of the config with these phases and this termination. */
    public SolverConfig with(List<Phase> chosen, TerminationConfig termination) {
        SolverConfig copy = new SolverConfig(settings);
        copy.withPhases(chosen.stream().map(Phase::config).toArray(PhaseConfig<?>[]::new));
        return copy.withTerminationConfig(termination);
    }

    public TerminationConfig termination() {
        return Objects.requireNonNullElseGet(settings.getTerminationConfig(), TerminationConfig::new);
    }

    public OptionalLong seed() {
        return settings.getRandomSeed() == null ? OptionalLong.empty() : OptionalLong.of(settings.getRandomSeed());
    }

    /** All phases but the closing ones at the end. */
    public List<Phase> searchPhases() {
        int end = phases.size();
        while (end > 0 && phases.get(end - 1).isClosing()) {
            end--;
        }
        return phases.subList(0, end);
    }

    public List<Phase> closingPhases() {
        return phases.subList(searchPhases().size(), phases.size());
    }

    public boolean isBundled() {
        return bundled;
    }

    public Place place() {
        return place;
    }

    /** Timefold capitalises a property's name in the default locale to find its setter, which fails on a Turkish i. */
    private static XmlElement withCapitals(XmlElement element) {
        Map<String, String> attributes = new LinkedHashMap<>(element.attributes());
        if (element.name().equals("property")) {
            attributes.computeIfPresent("name", (key, name) -> WordUtils.capitalize(name));
        }
        return new XmlElement(
                element.name(),
                element.place(),
                attributes,
                element.text(),
                element.children().stream().map(Config::withCapitals).toList());
    }

    private static ConstructionHeuristicPhaseConfig constructionOf(Class<?> entity, Domain domain) {
        ConstructionHeuristicPhaseConfig construction = new ConstructionHeuristicPhaseConfig();
        return domain.entities().size() == 1
                ? construction
                : construction.withEntityPlacerConfig(new QueuedEntityPlacerConfig()
                        .withEntitySelectorConfig(new EntitySelectorConfig(entity).withId(entity.getSimpleName())));
    }

    /**
     * Has Timefold build the settings, the termination and each phase separately, so that a refusal can name its line.
     */
    private void tryOut(XmlElement root, Faults faults) {
        List<Phase> plain = List.of(new Phase(
                new CustomPhaseConfig().withCustomPhaseCommandList(List.of((director, isOver) -> {})), place));
        tryOut(with(plain, new TerminationConfig()), place, faults);
        faults.throwIfAny();
        root.children("termination").forEach(element -> tryOut(with(plain, termination()), element.place(), faults));
        phases.forEach(phase -> tryOut(with(List.of(phase), new TerminationConfig()), phase.place(), faults));
        faults.throwIfAny();
    }

    private static void tryOut(SolverConfig part, Place where, Faults faults) {
        try {
            SolverFactory.create(part).buildSolver();
        } catch (RuntimeException e) {
            faults.add(where, "Timefold refuses this element. " + PhaseFailures.reason(e));
        }
    }
}
