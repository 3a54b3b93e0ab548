<?xml version="1.0" encoding="UTF-8"?>
<!-- Ribas, Companys and Mateo: pseudo-CR, then the machine neighbourhood.

     It uses one core, and leaves jobs whole. It ends at a local optimum.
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
      <property name="rule" value="PSEUDO_CR"/>
      <!-- The weight of the due date in the index. At -1 it is tardiness's share of the objective. -->
      <property name="alpha" value="-1"/>
      <!-- A random job is taken among those within this share of the least index. -->
      <property name="beta" value="0.2"/>
    </customProperties>
  </customPhase>

  <!-- Each step of this phase is a batch of the search. -->
  <localSearch>
    <moveIteratorFactory>
      <moveIteratorFactoryClass>dev.telar.parallel.solver.DescentSearch</moveIteratorFactoryClass>
      <moveIteratorFactoryCustomProperties>
        <!-- SSA or MACHINE. -->
        <property name="neighbourhood" value="MACHINE"/>
        <!-- The chance of taking a swap that changes no cost, and the most of those in a row. -->
        <property name="tieProbability" value="0.5"/>
        <property name="maxTies" value="100"/>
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
