<?xml version="1.0" encoding="UTF-8"?>
<!-- The paper's iterated local search: swaps of molds and pieces, perturbed by 3-exchanges.

     It uses one core, and ends with its iterations or with the time.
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

  <customPhase>
    <customPhaseCommandClass>dev.telar.molds.solver.IlsPhase</customPhaseCommandClass>
    <customProperties>
      <!-- The share of the molds, those that earn least, that is unmounted at the start. -->
      <property name="removedShare" value="0.2"/>
      <!-- What the 3-exchanges move: MOLDS or PIECES. -->
      <property name="perturbation" value="MOLDS"/>
      <!-- The 3-exchanges in a perturbation. -->
      <property name="strength" value="3"/>
      <property name="iterations" value="500"/>
    </customProperties>
  </customPhase>
</solver>
