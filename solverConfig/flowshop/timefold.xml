<?xml version="1.0" encoding="UTF-8"?>
<!-- Timefold's built-in phases and moves, with their default settings.

     The baseline for comparing moves. It uses one core.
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

  <!-- Tries each job at every place. FIRST_FIT_DECREASING as its constructionHeuristicType takes the longest first. -->
  <constructionHeuristic/>

  <!-- Late acceptance over change, swap and tail-chain swap moves. -->
  <localSearch/>
</solver>
