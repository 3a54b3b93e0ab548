<?xml version="1.0" encoding="UTF-8"?>
<!-- Branch and bound, in place of the paper's complete enumeration.

     If the budget ends first, the plan is the best found and is not marked optimal. It uses one core.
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

  <!-- A first sequence: each job in turn at its best place. -->
  <customPhase>
    <customPhaseCommandClass>dev.telar.flowshop.solver.NehPhase</customPhaseCommandClass>
  </customPhase>

  <!-- Each step of this phase is a batch of our search. -->
  <localSearch>
    <moveIteratorFactory>
      <moveIteratorFactoryClass>dev.telar.flowshop.solver.ExactSearch</moveIteratorFactoryClass>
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
