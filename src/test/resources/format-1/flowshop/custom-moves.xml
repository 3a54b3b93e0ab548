<?xml version="1.0" encoding="UTF-8"?>
<!-- Timefold's local search from NEH, with best insertion and destroy-rebuild added to its own moves.

     It uses one core.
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

  <localSearch>
    <!-- Each kind of move is drawn in proportion to its weight. -->
    <unionMoveSelector>
      <!-- Timefold's default moves for chains. -->
      <changeMoveSelector>
        <fixedProbabilityWeight>1</fixedProbabilityWeight>
      </changeMoveSelector>
      <swapMoveSelector>
        <fixedProbabilityWeight>1</fixedProbabilityWeight>
      </swapMoveSelector>
      <tailChainSwapMoveSelector>
        <fixedProbabilityWeight>1</fixedProbabilityWeight>
      </tailChainSwapMoveSelector>
      <!-- Moves a random job to its best place. -->
      <moveIteratorFactory>
        <fixedProbabilityWeight>6</fixedProbabilityWeight>
        <moveIteratorFactoryClass>dev.telar.flowshop.solver.BestInsertion</moveIteratorFactoryClass>
      </moveIteratorFactory>
      <!-- Takes out a few jobs and puts each back at its best place. -->
      <moveIteratorFactory>
        <fixedProbabilityWeight>6</fixedProbabilityWeight>
        <moveIteratorFactoryClass>dev.telar.flowshop.solver.DestroyAndRebuild</moveIteratorFactoryClass>
        <moveIteratorFactoryCustomProperties>
          <!-- How many jobs to take out. -->
          <property name="removals" value="4"/>
        </moveIteratorFactoryCustomProperties>
      </moveIteratorFactory>
    </unionMoveSelector>
    <acceptor>
      <!-- Accepts a plan that is no worse than the one so many steps ago. Larger explores more and settles later. -->
      <lateAcceptanceSize>400</lateAcceptanceSize>
    </acceptor>
    <forager>
      <acceptedCountLimit>1</acceptedCountLimit>
    </forager>
  </localSearch>
</solver>
