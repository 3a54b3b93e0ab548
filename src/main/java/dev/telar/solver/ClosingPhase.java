package dev.telar.solver;

/**
 * Marks a phase command that tidies a finished plan. When such phases end a config, they run however the search before
 * them ended, in a slice of the budget kept for them, and their plan is kept even if its score is no better.
 */
public interface ClosingPhase {}
