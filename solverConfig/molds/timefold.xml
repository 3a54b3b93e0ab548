<?xml version="1.0" encoding="UTF-8"?>
<!-- Timefold's built-in phases and moves, with their default settings.

     The baseline for comparing moves. It uses one core, and makes each piece in one mold at most.
-->
<solver xmlns="https://timefold.ai/xsd/solver">
  <solutionClass>dev.telar.molds.solver.MoldsSolution</solutionClass>
  <entityClass>dev.telar.molds.solver.AssignedPiece</entityClass>
  <entityClass>dev.telar.molds.solver.MountedMold</entityClass>
  <scoreDirectorFactory>
    <incrementalScoreCalculatorClass>dev.telar.molds.solver.MoldsScoreCalculator</incrementalScoreCalculatorClass>
  </scoreDirectorFactory>

  <!-- Counted from Java's start. The time and steps flags override it. -->
  <termination>
    <secondsSpentLimit>10</secondsSpentLimit>
  </termination>

  <!-- Each piece starts in its fastest mold. This tries each mold on every machine. -->
  <constructionHeuristic>
    <queuedEntityPlacer>
      <entitySelector id="MountedMold">
        <entityClass>dev.telar.molds.solver.MountedMold</entityClass>
      </entitySelector>
    </queuedEntityPlacer>
  </constructionHeuristic>

  <!-- Late acceptance over change and swap moves. -->
  <localSearch/>
</solver>
