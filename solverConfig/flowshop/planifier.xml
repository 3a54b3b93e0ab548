<?xml version="1.0" encoding="UTF-8"?>
<!-- Salamanca, Ortiz and Lopez: a sequence grown from pairs, and the best of its 21 pivots.

     It judges by the makespan, whatever the objective.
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
    <customPhaseCommandClass>dev.telar.flowshop.solver.PlanifierPhase</customPhaseCommandClass>
    <customProperties>
      <!-- 0 gives the construction alone, 1 gives 5 sequences, and the paper's 2 give 21. -->
      <property name="pivotRounds" value="2"/>
    </customProperties>
  </customPhase>
</solver>
