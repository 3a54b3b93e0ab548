<?xml version="1.0" encoding="UTF-8"?>
<!-- Timefold's built-in phases and moves, with their default settings.

     The baseline for comparing moves. It uses one core and leaves jobs whole. On thousands of jobs its construction
     does not finish in seconds; Telar then places the remaining jobs greedily, and warns.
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

  <!-- Tries each job at every place. FIRST_FIT_DECREASING as its constructionHeuristicType goes by due date. -->
  <constructionHeuristic/>

  <!-- Late acceptance over change, swap and tail-chain swap moves. -->
  <localSearch/>
</solver>
