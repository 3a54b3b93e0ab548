<?xml version="1.0" encoding="UTF-8"?>
<!-- Timefold's local search from the greedy plan, with the paper's exchanges and a push added to its own moves.

     It uses one core.
-->
<solver xmlns="https://timefold.ai/xsd/solver">
  <solutionClass>dev.telar.molds.solver.MoldsSolution</solutionClass>
  <entityClass>dev.telar.molds.solver.AssignedPiece</entityClass>
  <entityClass>dev.telar.molds.solver.MountedMold</entityClass>
  <scoreDirectorFactory>
    <incrementalScoreCalculatorClass>dev.telar.molds.solver.MoldsScoreCalculator</incrementalScoreCalculatorClass>
  </scoreDirectorFactory>

  <!-- Counted from Java's start. The time and steps flags override it. -->
  <termination>
    <secondsSpentLimit>10</secondsSpentLimit>
  </termination>

  <!-- Pairs by falling weight x rate, each new mold on the machine with the most free time. -->
  <customPhase>
    <customPhaseCommandClass>dev.telar.molds.solver.GreedyPhase</customPhaseCommandClass>
  </customPhase>

  <localSearch>
    <!-- Each kind of move is drawn in proportion to its weight. -->
    <unionMoveSelector>
      <!-- Timefold's default moves. -->
      <changeMoveSelector>
        <fixedProbabilityWeight>1</fixedProbabilityWeight>
        <entitySelector>
          <entityClass>dev.telar.molds.solver.AssignedPiece</entityClass>
        </entitySelector>
      </changeMoveSelector>
      <changeMoveSelector>
        <fixedProbabilityWeight>1</fixedProbabilityWeight>
        <entitySelector>
          <entityClass>dev.telar.molds.solver.MountedMold</entityClass>
        </entitySelector>
      </changeMoveSelector>
      <swapMoveSelector>
        <fixedProbabilityWeight>1</fixedProbabilityWeight>
        <entitySelector>
          <entityClass>dev.telar.molds.solver.MountedMold</entityClass>
        </entitySelector>
      </swapMoveSelector>
      <!-- Two molds swap machines. -->
      <moveIteratorFactory>
        <fixedProbabilityWeight>2</fixedProbabilityWeight>
        <moveIteratorFactoryClass>dev.telar.molds.solver.MoldExchange</moveIteratorFactoryClass>
        <moveIteratorFactoryCustomProperties>
          <property name="count" value="2"/>
        </moveIteratorFactoryCustomProperties>
      </moveIteratorFactory>
      <!-- The 3-exchange of molds. -->
      <moveIteratorFactory>
        <fixedProbabilityWeight>1</fixedProbabilityWeight>
        <moveIteratorFactoryClass>dev.telar.molds.solver.MoldExchange</moveIteratorFactoryClass>
        <moveIteratorFactoryCustomProperties>
          <property name="count" value="3"/>
        </moveIteratorFactoryCustomProperties>
      </moveIteratorFactory>
      <!-- Two pieces swap molds. -->
      <moveIteratorFactory>
        <fixedProbabilityWeight>1</fixedProbabilityWeight>
        <moveIteratorFactoryClass>dev.telar.molds.solver.PieceExchange</moveIteratorFactoryClass>
        <moveIteratorFactoryCustomProperties>
          <property name="count" value="2"/>
        </moveIteratorFactoryCustomProperties>
      </moveIteratorFactory>
      <!-- The 3-exchange of pieces. -->
      <moveIteratorFactory>
        <fixedProbabilityWeight>0.5</fixedProbabilityWeight>
        <moveIteratorFactoryClass>dev.telar.molds.solver.PieceExchange</moveIteratorFactoryClass>
        <moveIteratorFactoryCustomProperties>
          <property name="count" value="3"/>
        </moveIteratorFactoryCustomProperties>
      </moveIteratorFactory>
      <!-- Makes more of a piece in one mold, and refills what gives way. -->
      <moveIteratorFactory>
        <fixedProbabilityWeight>10</fixedProbabilityWeight>
        <moveIteratorFactoryClass>dev.telar.molds.solver.QuantityPush</moveIteratorFactoryClass>
      </moveIteratorFactory>
    </unionMoveSelector>
    <acceptor>
      <!-- Accepts a plan that is no worse than the one so many steps ago. Larger explores more and settles later. -->
      <lateAcceptanceSize>20</lateAcceptanceSize>
    </acceptor>
    <forager>
      <acceptedCountLimit>1</acceptedCountLimit>
    </forager>
  </localSearch>
</solver>
