package dev.telar.model;

/** An immutable answer to a problem. It may break rules: {@link #check()} tells. */
public interface Plan {

    Problem problem();

    /** Tests every rule and recomputes every figure, with no help from the search. */
    Verdict check();
}
