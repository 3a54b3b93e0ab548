<?xml version="1.0" encoding="UTF-8"?>
<!-- Timefold's defaults, the paper's method and Telar's own search on a molds problem.

     Run it with: telar benchmark solverConfig/benchmark/molds.xml
     Problems named after it on the command line replace those below.
-->
<plannerBenchmark xmlns="https://timefold.ai/xsd/benchmark">
  <benchmarkDirectory>telar-benchmark/molds</benchmarkDirectory>
  <warmUpSecondsSpentLimit>3</warmUpSecondsSpentLimit>

  <!-- What every config shares. Telar fills in the solution, entity and score classes. -->
  <inheritedSolverBenchmark>
    <solver>
      <termination>
        <secondsSpentLimit>3</secondsSpentLimit>
      </termination>
    </solver>
    <problemBenchmarks>
      <inputSolutionFile>../../data/injection-plant.json</inputSolutionFile>
      <problemStatisticType>BEST_SCORE</problemStatisticType>
    </problemBenchmarks>
    <!-- How many seeds. -->
    <subSingleCount>5</subSingleCount>
  </inheritedSolverBenchmark>

  <solverBenchmark>
    <name>timefold</name>
    <solver>
      <constructionHeuristic>
        <queuedEntityPlacer>
          <entitySelector id="MountedMold">
            <entityClass>dev.telar.molds.solver.MountedMold</entityClass>
          </entitySelector>
        </queuedEntityPlacer>
      </constructionHeuristic>
      <localSearch/>
    </solver>
  </solverBenchmark>

  <solverBenchmark>
    <name>ils</name>
    <solver>
      <customPhase>
        <customPhaseCommandClass>dev.telar.molds.solver.GreedyPhase</customPhaseCommandClass>
      </customPhase>
      <customPhase>
        <customPhaseCommandClass>dev.telar.molds.solver.IlsPhase</customPhaseCommandClass>
        <customProperties>
          <property name="removedShare" value="0.2"/>
          <property name="perturbation" value="MOLDS"/>
          <property name="strength" value="3"/>
          <property name="iterations" value="500"/>
        </customProperties>
      </customPhase>
    </solver>
  </solverBenchmark>

  <solverBenchmark>
    <name>default</name>
    <solver>
      <customPhase>
        <customPhaseCommandClass>dev.telar.molds.solver.GreedyPhase</customPhaseCommandClass>
      </customPhase>
      <localSearch>
        <moveIteratorFactory>
          <moveIteratorFactoryClass>dev.telar.molds.solver.MountSearch</moveIteratorFactoryClass>
          <moveIteratorFactoryCustomProperties>
            <property name="startTemperature" value="0.015"/>
            <property name="endTemperature" value="0.001"/>
            <property name="shortlist" value="0.6"/>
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
</plannerBenchmark>
