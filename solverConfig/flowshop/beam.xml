<?xml version="1.0" encoding="UTF-8"?>
<!-- Iterative beam search from NEH, on every core. A run that drops no node is a proof.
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
      <moveIteratorFactoryClass>dev.telar.flowshop.solver.IterativeBeamSearch</moveIteratorFactoryClass>
      <moveIteratorFactoryCustomProperties>
        <!-- How much idle time counts in a node's rank. Around 1 suits flow time, and many jobs on many machines;
             0 ranks by the bound first, and suits far more jobs than machines. At -1 the problem's shape decides. -->
        <property name="idleWeight" value="-1"/>
        <!-- The factor on the width from run to run. The last run takes the budget that is left. -->
        <property name="growth" value="2"/>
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
