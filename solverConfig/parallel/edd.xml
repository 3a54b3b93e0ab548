<?xml version="1.0" encoding="UTF-8"?>
<!-- Sotelo's start: by due date, each job to the machine that is free first.

     It leaves jobs whole.
-->
<solver xmlns="https://timefold.ai/xsd/solver">
  <solutionClass>dev.telar.parallel.solver.ParallelSolution</solutionClass>
  <entityClass>dev.telar.parallel.solver.Lot</entityClass>
  <scoreDirectorFactory>
    <incrementalScoreCalculatorClass>dev.telar.parallel.solver.ParallelScoreCalculator</incrementalScoreCalculatorClass>
  </scoreDirectorFactory>

  <!-- Counted from Java's start. The time and steps flags override it. -->
  <termination>
    <secondsSpentLimit>10</secondsSpentLimit>
  </termination>

  <!-- The first plan. -->
  <customPhase>
    <customPhaseCommandClass>dev.telar.parallel.solver.StartPhase</customPhaseCommandClass>
    <customProperties>
      <!-- SPT, PSEUDO_SPT, RANDOM, CR, PSEUDO_CR, EDD or RANDOM_MACHINES. -->
      <property name="rule" value="EDD"/>
    </customProperties>
  </customPhase>
</solver>
