<?xml version="1.0" encoding="UTF-8"?>
<!-- A proven optimum, by dynamic programming over sets of jobs, or branch and bound where jobs may be split.

     If the problem is too large, or time or memory runs out, it warns, and the plan is not marked optimal.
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

  <customPhase>
    <customPhaseCommandClass>dev.telar.parallel.solver.DispatchPhase</customPhaseCommandClass>
  </customPhase>

  <!-- A short annealing, whose plan lets the proof skip much. -->
  <localSearch>
    <termination>
      <stepCountLimit>10</stepCountLimit>
    </termination>
    <moveIteratorFactory>
      <moveIteratorFactoryClass>dev.telar.parallel.solver.AnnealingSearch</moveIteratorFactoryClass>
    </moveIteratorFactory>
    <!-- A batch returns its best plan, so there is nothing to choose or to refuse. -->
    <acceptor>
      <acceptorType>HILL_CLIMBING</acceptorType>
    </acceptor>
    <forager>
      <acceptedCountLimit>1</acceptedCountLimit>
    </forager>
  </localSearch>

  <customPhase>
    <customPhaseCommandClass>dev.telar.parallel.solver.ProofPhase</customPhaseCommandClass>
    <customProperties>
      <!-- The most jobs, up to 22. Each one more takes over twice the time and memory. -->
      <property name="maxJobs" value="20"/>
      <!-- It never takes more than a third of Java's heap. -->
      <property name="memoryMb" value="4096"/>
      <!-- The partial plans that branch and bound may try. -->
      <property name="nodes" value="2000000000"/>
      <!-- The share of the time left that the proof may take. -->
      <property name="timeShare" value="1"/>
      <!-- Warns if there is no proof. -->
      <property name="required" value="true"/>
    </customProperties>
  </customPhase>
</solver>
