<?xml version="1.0" encoding="UTF-8"?>
<!-- Timefold's defaults, the paper's method and Telar's own search on a parallel problem.

     Run it with: telar benchmark solverConfig/benchmark/parallel.xml
     Problems named after it on the command line replace those below.
-->
<plannerBenchmark xmlns="https://timefold.ai/xsd/benchmark">
  <benchmarkDirectory>telar-benchmark/parallel</benchmarkDirectory>
  <warmUpSecondsSpentLimit>3</warmUpSecondsSpentLimit>

  <!-- What every config shares. Telar fills in the solution, entity and score classes. -->
  <inheritedSolverBenchmark>
    <solver>
      <termination>
        <secondsSpentLimit>3</secondsSpentLimit>
      </termination>
    </solver>
    <problemBenchmarks>
      <inputSolutionFile>../../data/garment-plant.json</inputSolutionFile>
      <problemStatisticType>BEST_SCORE</problemStatisticType>
    </problemBenchmarks>
    <!-- How many seeds. -->
    <subSingleCount>5</subSingleCount>
  </inheritedSolverBenchmark>

  <solverBenchmark>
    <name>timefold</name>
    <solver>
      <constructionHeuristic/>
      <localSearch/>
    </solver>
  </solverBenchmark>

  <solverBenchmark>
    <name>ig</name>
    <solver>
      <customPhase>
        <customPhaseCommandClass>dev.telar.parallel.solver.StartPhase</customPhaseCommandClass>
        <customProperties>
          <property name="rule" value="EDD"/>
        </customProperties>
      </customPhase>
      <localSearch>
        <moveIteratorFactory>
          <moveIteratorFactoryClass>dev.telar.parallel.solver.IteratedGreedySearch</moveIteratorFactoryClass>
          <moveIteratorFactoryCustomProperties>
            <property name="destruction" value="RANDOM"/>
            <property name="alpha" value="2%"/>
          </moveIteratorFactoryCustomProperties>
        </moveIteratorFactory>
        <acceptor>
          <acceptorType>HILL_CLIMBING</acceptorType>
        </acceptor>
        <forager>
          <acceptedCountLimit>1</acceptedCountLimit>
        </forager>
      </localSearch>
    </solver>
  </solverBenchmark>

  <solverBenchmark>
    <name>default</name>
    <solver>
      <customPhase>
        <customPhaseCommandClass>dev.telar.parallel.solver.DispatchPhase</customPhaseCommandClass>
        <customProperties>
          <property name="trials" value="20"/>
        </customProperties>
      </customPhase>
      <customPhase>
        <customPhaseCommandClass>dev.telar.parallel.solver.ProofPhase</customPhaseCommandClass>
        <customProperties>
          <property name="maxJobs" value="15"/>
          <property name="nodes" value="2000000"/>
        </customProperties>
      </customPhase>
      <localSearch>
        <moveIteratorFactory>
          <moveIteratorFactoryClass>dev.telar.parallel.solver.AnnealingSearch</moveIteratorFactoryClass>
          <moveIteratorFactoryCustomProperties>
            <property name="startHeat" value="1"/>
            <property name="endHeat" value="1"/>
            <property name="roundsPerStep" value="8"/>
          </moveIteratorFactoryCustomProperties>
        </moveIteratorFactory>
        <acceptor>
          <acceptorType>HILL_CLIMBING</acceptorType>
        </acceptor>
        <forager>
          <acceptedCountLimit>1</acceptedCountLimit>
        </forager>
      </localSearch>
      <customPhase>
        <customPhaseCommandClass>dev.telar.parallel.solver.PolishPhase</customPhaseCommandClass>
        <customProperties>
          <property name="effort" value="30"/>
        </customProperties>
      </customPhase>
    </solver>
  </solverBenchmark>
</plannerBenchmark>
