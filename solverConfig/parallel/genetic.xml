<?xml version="1.0" encoding="UTF-8"?>
<!-- Balin's genetic algorithm over assignments to machines, as Sotelo runs it.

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
      <property name="rule" value="RANDOM_MACHINES"/>
    </customProperties>
  </customPhase>

  <!-- Each step of this phase is a batch of the search. -->
  <localSearch>
    <moveIteratorFactory>
      <moveIteratorFactoryClass>dev.telar.parallel.solver.GeneticSearch</moveIteratorFactoryClass>
      <moveIteratorFactoryCustomProperties>
        <!-- A share of the jobs, or a count. -->
        <property name="population" value="10%"/>
        <!-- The share of a generation that become parents. -->
        <property name="selectedShare" value="0.1"/>
        <!-- Fitness is in proportion to exp(-decay x makespan). -->
        <property name="decay" value="0.01"/>
        <!-- With OBJECTIVE, the objective takes the place of the makespan. -->
        <property name="fitness" value="MAKESPAN"/>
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
