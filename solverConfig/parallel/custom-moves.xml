<?xml version="1.0" encoding="UTF-8"?>
<!-- Timefold's local search with our start and our moves added to its own.

     Late acceptance looks back less far than in the timefold config, since its steps are larger. It uses one core.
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

  <!-- A first plan: jobs by priority, each where its setup, lateness and priced work are least. -->
  <customPhase>
    <customPhaseCommandClass>dev.telar.parallel.solver.DispatchPhase</customPhaseCommandClass>
    <customProperties>
      <!-- The most priorities and weightings to try. Large problems get fewer. -->
      <property name="trials" value="20"/>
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
      <!-- Moves a few jobs in a row to a place near in time, on a machine where they are cheap. -->
      <moveIteratorFactory>
        <fixedProbabilityWeight>10</fixedProbabilityWeight>
        <moveIteratorFactoryClass>dev.telar.parallel.solver.BlockMove</moveIteratorFactoryClass>
        <moveIteratorFactoryCustomProperties>
          <!-- The most jobs in a block. -->
          <property name="maxLength" value="6"/>
          <!-- How many positions from its present time the block may land. -->
          <property name="reach" value="8"/>
        </moveIteratorFactoryCustomProperties>
      </moveIteratorFactory>
      <!-- Swaps two blocks that are near in time. -->
      <moveIteratorFactory>
        <fixedProbabilityWeight>10</fixedProbabilityWeight>
        <moveIteratorFactoryClass>dev.telar.parallel.solver.BlockSwap</moveIteratorFactoryClass>
        <moveIteratorFactoryCustomProperties>
          <!-- The most jobs in each block. -->
          <property name="maxLength" value="3"/>
          <!-- How many positions apart in time they may be. -->
          <property name="reach" value="8"/>
        </moveIteratorFactoryCustomProperties>
      </moveIteratorFactory>
      <!-- Takes out a few jobs and puts each back at its best place. It costs as much as 50 block moves. -->
      <moveIteratorFactory>
        <fixedProbabilityWeight>3</fixedProbabilityWeight>
        <moveIteratorFactoryClass>dev.telar.parallel.solver.RuinAndRecreate</moveIteratorFactoryClass>
        <moveIteratorFactoryCustomProperties>
          <!-- The most jobs to take out. -->
          <property name="maxLots" value="5"/>
          <!-- How many machines each tries beside its own. -->
          <property name="machines" value="3"/>
          <!-- How many positions it tries to each side of its time. -->
          <property name="reach" value="2"/>
        </moveIteratorFactoryCustomProperties>
      </moveIteratorFactory>
      <!-- Splits, evens and merges jobs that have a minLot. It is skipped when none has. -->
      <moveIteratorFactory>
        <fixedProbabilityWeight>2</fixedProbabilityWeight>
        <moveIteratorFactoryClass>dev.telar.parallel.solver.QuantityShift</moveIteratorFactoryClass>
        <moveIteratorFactoryCustomProperties>
          <!-- How many positions from the job's time a new lot may land. -->
          <property name="reach" value="4"/>
        </moveIteratorFactoryCustomProperties>
      </moveIteratorFactory>
      <!-- The same, and then other jobs make room. -->
      <moveIteratorFactory>
        <fixedProbabilityWeight>2</fixedProbabilityWeight>
        <moveIteratorFactoryClass>dev.telar.parallel.solver.SplitAndRecreate</moveIteratorFactoryClass>
      </moveIteratorFactory>
      <!-- Sotelo's iterated greedy: random jobs go to their best places. It tries every place, so it is drawn rarely. -->
      <moveIteratorFactory>
        <fixedProbabilityWeight>0.002</fixedProbabilityWeight>
        <moveIteratorFactoryClass>dev.telar.parallel.solver.DestroyAndRebuild</moveIteratorFactoryClass>
        <moveIteratorFactoryCustomProperties>
          <property name="destruction" value="RANDOM"/>
          <!-- The jobs to remove: a count, or a share such as 2%. -->
          <property name="alpha" value="3"/>
        </moveIteratorFactoryCustomProperties>
      </moveIteratorFactory>
      <!-- The same, where a coin picks the latest jobs or random ones. -->
      <moveIteratorFactory>
        <fixedProbabilityWeight>0.002</fixedProbabilityWeight>
        <moveIteratorFactoryClass>dev.telar.parallel.solver.DestroyAndRebuild</moveIteratorFactoryClass>
        <moveIteratorFactoryCustomProperties>
          <property name="destruction" value="COIN"/>
          <property name="alpha" value="3"/>
        </moveIteratorFactoryCustomProperties>
      </moveIteratorFactory>
      <!-- The same, with the latest jobs after a gain and random ones after a failure. -->
      <moveIteratorFactory>
        <fixedProbabilityWeight>0.002</fixedProbabilityWeight>
        <moveIteratorFactoryClass>dev.telar.parallel.solver.DestroyAndRebuild</moveIteratorFactoryClass>
        <moveIteratorFactoryCustomProperties>
          <property name="destruction" value="ADAPTIVE"/>
          <property name="alpha" value="3"/>
        </moveIteratorFactoryCustomProperties>
      </moveIteratorFactory>
      <!-- Changes a job's turn on its molds and crews. It is skipped when the problem has none. -->
      <moveIteratorFactory>
        <fixedProbabilityWeight>6</fixedProbabilityWeight>
        <moveIteratorFactoryClass>dev.telar.parallel.solver.TurnShift</moveIteratorFactoryClass>
        <moveIteratorFactoryCustomProperties>
          <!-- The longest shift, in multiples of the job's duration. -->
          <property name="maxDurations" value="3"/>
        </moveIteratorFactoryCustomProperties>
      </moveIteratorFactory>
    </unionMoveSelector>
    <acceptor>
      <!-- Accepts a plan that is no worse than the one so many steps ago. Larger explores more and settles later. -->
      <lateAcceptanceSize>100</lateAcceptanceSize>
    </acceptor>
    <forager>
      <acceptedCountLimit>1</acceptedCountLimit>
    </forager>
  </localSearch>
</solver>
