<?xml version="1.0" encoding="UTF-8"?>
<!-- The paper's construction: the most worth per hour first. -->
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

  <!-- Pairs by falling weight x rate, each new mold on the machine with the most free time. -->
  <customPhase>
    <customPhaseCommandClass>dev.telar.molds.solver.GreedyPhase</customPhaseCommandClass>
  </customPhase>
</solver>
