package dev.telar.parallel.search.annealing;

/**
 * The settings of the annealer for one round.
 *
 * @param temperature a loss of this much is accepted with probability 1/e
 * @param softness the ticks below the maximum at which a machine's part in a {@link SoftMaximum} has fallen to 1/e
 * @param workCost what a tick of work adds to the {@link SurrogateObjective} on a machine of average price
 */
record AnnealingParameters(double temperature, double softness, double workCost) {}
