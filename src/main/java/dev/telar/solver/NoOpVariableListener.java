package dev.telar.solver;

import ai.timefold.solver.core.api.domain.variable.VariableListener;
import ai.timefold.solver.core.api.score.director.ScoreDirector;

/**
 * The listener of a shadow variable that only our moves write. Declaring it a shadow keeps Timefold's own moves off it,
 * while Timefold still tracks and undoes the writes.
 */
@SuppressWarnings("removal") // Variable listeners end with Timefold 1.x.
public final class NoOpVariableListener implements VariableListener<Object, Object> {

    @Override
    public void beforeVariableChanged(ScoreDirector<Object> director, Object entity) {}

    @Override
    public void afterVariableChanged(ScoreDirector<Object> director, Object entity) {}

    @Override
    public void beforeEntityAdded(ScoreDirector<Object> director, Object entity) {}

    @Override
    public void afterEntityAdded(ScoreDirector<Object> director, Object entity) {}

    @Override
    public void beforeEntityRemoved(ScoreDirector<Object> director, Object entity) {}

    @Override
    public void afterEntityRemoved(ScoreDirector<Object> director, Object entity) {}
}
