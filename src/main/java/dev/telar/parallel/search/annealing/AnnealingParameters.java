package dev.telar.parallel.search.annealing;

/**
 * How freely the annealer moves.
 *
 * @param temperature a loss of this much is accepted with probability 1/e
 * @param softness in ticks: how far below a maximum a machine still counts
 * @param workCost what a tick of work costs on a machine of average price
 */
record AnnealingParameters(double temperature, double softness, double workCost) {}
