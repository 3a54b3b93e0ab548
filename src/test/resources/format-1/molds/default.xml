<?xml version="1.0" encoding="UTF-8"?>
<!-- Our best: price-guided annealing over mounts on every core, with exact quantities for each.

     Small problems have all their mounts enumerated first, and end at once on a proof.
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

  <!-- Each step of this phase is a batch of our search. -->
  <localSearch>
    <moveIteratorFactory>
      <moveIteratorFactoryClass>dev.telar.molds.solver.MountSearch</moveIteratorFactoryClass>
      <moveIteratorFactoryCustomProperties>
        <!-- Temperatures are shares of what a mounted mold earns on average. -->
        <property name="startTemperature" value="0.015"/>
        <property name="endTemperature" value="0.001"/>
        <!-- A piece is tried in a mold if it earns this share of an hour's price there. At 0 nearly all are. -->
        <property name="shortlist" value="0.6"/>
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
