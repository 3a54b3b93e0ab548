<?xml version="1.0" encoding="UTF-8"?>
<!-- The paper's H7: next is always the first part of the pair that would cost least there. -->
<solver xmlns="https://timefold.ai/xsd/solver">
  <solutionClass>dev.telar.hedging.solver.HedgingSolution</solutionClass>
  <entityClass>dev.telar.hedging.solver.ChainedPart</entityClass>
  <scoreDirectorFactory>
    <incrementalScoreCalculatorClass>dev.telar.hedging.solver.HedgingScoreCalculator</incrementalScoreCalculatorClass>
  </scoreDirectorFactory>

  <!-- Counted from Java's start. The time and steps flags override it. -->
  <termination>
    <secondsSpentLimit>10</secondsSpentLimit>
  </termination>

  <customPhase>
    <customPhaseCommandClass>dev.telar.hedging.solver.HeuristicPhase</customPhaseCommandClass>
    <customProperties>
      <!-- H1 to H7, or H236. -->
      <property name="rule" value="H7"/>
    </customProperties>
  </customPhase>
</solver>
