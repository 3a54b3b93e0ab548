<?xml version="1.0" encoding="UTF-8"?>
<!-- Our best: annealing steered by machine prices, on every core.

     The search sets its own scale from the problem, so more time is the first thing to try.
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

  <!-- Solves a small problem exactly, if it can. A proof ends the search. -->
  <customPhase>
    <customPhaseCommandClass>dev.telar.parallel.solver.ProofPhase</customPhaseCommandClass>
    <customProperties>
      <!-- The most jobs for dynamic programming. Each one more takes over twice the time and memory. -->
      <property name="maxJobs" value="15"/>
      <!-- Where jobs may be split: how many partial plans branch and bound tries before giving up. -->
      <property name="nodes" value="2000000"/>
    </customProperties>
  </customPhase>

  <!-- Each step of this phase is a batch of our annealer, which cools over the phase's time or steps.
       A single machine with setups gets many short coolings instead, over the colder part of the range. -->
  <localSearch>
    <moveIteratorFactory>
      <moveIteratorFactoryClass>dev.telar.parallel.solver.AnnealingSearch</moveIteratorFactoryClass>
      <moveIteratorFactoryCustomProperties>
        <!-- Factors on the first and the last temperature. Raise the first to leave the starting plan further
             behind; lower both to refine a plan that is good already. -->
        <property name="startHeat" value="1"/>
        <property name="endHeat" value="1"/>
        <!-- The size of a batch. A round is about 30,000 moves on each thread, and fewer on small problems. -->
        <property name="roundsPerStep" value="8"/>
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

  <!-- Lowers tardiness, then setup time, then flow time, and never worsens the objective.
       As the last phase of any config it runs even when time is up or the optimum is proven. -->
  <customPhase>
    <customPhaseCommandClass>dev.telar.parallel.solver.PolishPhase</customPhaseCommandClass>
    <customProperties>
      <!-- The most work to do, in millions of jobs timed. -->
      <property name="effort" value="30"/>
    </customProperties>
  </customPhase>
</solver>
