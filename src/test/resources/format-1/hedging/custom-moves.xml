<?xml version="1.0" encoding="UTF-8"?>
<!-- Timefold's local search from H3, with best insertion and destroy-rebuild added to its own moves.

     It uses one core.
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
      <!-- Moves a random part to its best priority. -->
      <moveIteratorFactory>
        <fixedProbabilityWeight>6</fixedProbabilityWeight>
        <moveIteratorFactoryClass>dev.telar.hedging.solver.BestInsertion</moveIteratorFactoryClass>
      </moveIteratorFactory>
      <!-- Takes out a few neighbours and puts each back at its best priority. -->
      <moveIteratorFactory>
        <fixedProbabilityWeight>3</fixedProbabilityWeight>
        <moveIteratorFactoryClass>dev.telar.hedging.solver.DestroyAndRebuild</moveIteratorFactoryClass>
        <moveIteratorFactoryCustomProperties>
          <!-- How many parts to take out. -->
          <property name="removals" value="4"/>
        </moveIteratorFactoryCustomProperties>
      </moveIteratorFactory>
    </unionMoveSelector>
    <acceptor>
      <!-- Accepts a plan that is no worse than the one so many steps ago. Larger explores more and settles later. -->
      <lateAcceptanceSize>50</lateAcceptanceSize>
    </acceptor>
    <forager>
      <acceptedCountLimit>1</acceptedCountLimit>
    </forager>
  </localSearch>
</solver>
