<?xml version="1.0" encoding="UTF-8"?>
<!-- Nawaz, Enscore and Ham: each job, longest first, at its best place.
-->
<solver xmlns="https://timefold.ai/xsd/solver">
  <solutionClass>dev.telar.flowshop.solver.FlowShopSolution</solutionClass>
  <entityClass>dev.telar.flowshop.solver.ChainedJob</entityClass>
  <scoreDirectorFactory>
    <incrementalScoreCalculatorClass>dev.telar.flowshop.solver.FlowShopScoreCalculator</incrementalScoreCalculatorClass>
  </scoreDirectorFactory>

  <!-- Counted from Java's start. The time and steps flags override it. -->
  <termination>
    <secondsSpentLimit>10</secondsSpentLimit>
  </termination>

  <customPhase>
    <customPhaseCommandClass>dev.telar.flowshop.solver.NehPhase</customPhaseCommandClass>
  </customPhase>
</solver>
