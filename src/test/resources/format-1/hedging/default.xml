<?xml version="1.0" encoding="UTF-8"?>
<!-- Our best: insertion search and ever wider beams, up to the exact dynamic program.

     It uses one core, and ends when a run is exact.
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

  <!-- A first order, by falling cost x demand. -->
  <customPhase>
    <customPhaseCommandClass>dev.telar.hedging.solver.HeuristicPhase</customPhaseCommandClass>
    <customProperties>
      <!-- H1 to H7, or H236. -->
      <property name="rule" value="H3"/>
    </customProperties>
  </customPhase>

  <!-- Each step of this phase is a batch of our search. -->
  <localSearch>
    <moveIteratorFactory>
      <moveIteratorFactoryClass>dev.telar.hedging.solver.SubsetSearch</moveIteratorFactoryClass>
      <moveIteratorFactoryCustomProperties>
        <!-- The sets in a layer of the first run. Each run is four times as wide, as far as memory allows. -->
        <property name="firstWidth" value="16"/>
        <!-- The most memory for the sets. They never take more than a third of Java's heap. -->
        <property name="memoryMb" value="256"/>
        <!-- Up to so many parts the precedence rule is not used, and the optimum is proven outright. -->
        <property name="unrestrictedUpTo" value="20"/>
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
