package dev.telar.solver;

import java.util.List;

/**
 * The classes that every config of a problem type names, or may leave out.
 *
 * @param entities in the order in which a construction heuristic should place them
 * @param chained whether the planning variables form chains
 */
public record Domain(String type, Class<?> solution, List<Class<?>> entities, Class<?> calculator, boolean chained) {

    public static Domain chained(String type, Class<?> solution, Class<?> entity, Class<?> calculator) {
        return new Domain(type, solution, List.of(entity), calculator, true);
    }
}
