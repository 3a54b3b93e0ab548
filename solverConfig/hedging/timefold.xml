<?xml version="1.0" encoding="UTF-8"?>
<!-- Timefold's built-in phases and moves, with their default settings.

     The baseline for comparing moves. It uses one core.
-->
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

  <!-- Tries each part at every place. -->
  <constructionHeuristic/>

  <!-- Late acceptance over change, swap and tail-chain swap moves. -->
  <localSearch/>
</solver>
