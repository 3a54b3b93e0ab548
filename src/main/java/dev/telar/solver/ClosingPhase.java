package dev.telar.solver;

/**
 * Marks a phase command that tidies a finished plan. Such phases at the end of a config always run, even if the search
 * before them used up its time, because part of the budget is reserved for them. Their plan is kept even if its score
 * is no better.
 */
public interface ClosingPhase {}
