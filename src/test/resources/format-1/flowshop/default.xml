<?xml version="1.0" encoding="UTF-8"?>
<!-- Our best: beam search and local search on every core, ending at once on a proof.

     The local search is iterated greedy for the makespan, and annealing when flow time counts. Small problems get
     branch and bound first.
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

  <!-- A quick first sequence, by Campbell, Dudek and Smith's rule. -->
  <customPhase>
    <customPhaseCommandClass>dev.telar.flowshop.solver.RulePhase</customPhaseCommandClass>
    <customProperties>
      <!-- FIFO, SPT, LPT, PALMER or CDS. -->
      <property name="rule" value="CDS"/>
    </customProperties>
  </customPhase>

  <!-- Each step of this phase is a batch of our search. -->
  <localSearch>
    <moveIteratorFactory>
      <moveIteratorFactoryClass>dev.telar.flowshop.solver.PortfolioSearch</moveIteratorFactoryClass>
      <moveIteratorFactoryCustomProperties>
        <!-- The share of the budget for the beam, from 0 to 1. At -1 the problem's shape decides. -->
        <property name="beamShare" value="-1"/>
        <!-- The most memory for the beam. It never takes more than a third of Java's heap. -->
        <property name="memoryMb" value="256"/>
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
