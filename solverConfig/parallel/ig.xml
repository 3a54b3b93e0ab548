<?xml version="1.0" encoding="UTF-8"?>
<!-- Ying and Cheng's iterated greedy, which removes random jobs.

     It uses one core, and leaves jobs whole.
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

  <!-- Each step of this phase is a batch of the search. -->
  <localSearch>
    <moveIteratorFactory>
      <moveIteratorFactoryClass>dev.telar.parallel.solver.IteratedGreedySearch</moveIteratorFactoryClass>
      <moveIteratorFactoryCustomProperties>
        <!-- RANDOM, COIN or ADAPTIVE. -->
        <property name="destruction" value="RANDOM"/>
        <!-- The jobs that an iteration removes: a share, or a count such as 5. -->
        <property name="alpha" value="2%"/>
      </moveIteratorFactoryCustomProperties>
    </moveIteratorFactory>
    <!-- A batch returns its best plan, so there is nothing to choose or to refuse. -->
    <acceptor>
      <acceptorType>HILL_CLIMBING</acceptorType>
    </acceptor>
    <forager>
      <acceptedCountLimit>1</acceptedCountLimit>
    </forager>
  </localSearch>
</solver>
