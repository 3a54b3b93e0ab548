<?xml version="1.0" encoding="UTF-8"?>
<!-- Timefold's defaults, the paper's method and Telar's own search on a flowshop problem.

     Run it with: telar benchmark solverConfig/benchmark/flowshop.xml
     Problems named after it on the command line replace those below.
-->
<plannerBenchmark xmlns="https://timefold.ai/xsd/benchmark">
  <benchmarkDirectory>telar-benchmark/flowshop</benchmarkDirectory>
  <warmUpSecondsSpentLimit>3</warmUpSecondsSpentLimit>

  <!-- What every config shares. Telar fills in the solution, entity and score classes. -->
  <inheritedSolverBenchmark>
    <solver>
      <termination>
        <secondsSpentLimit>3</secondsSpentLimit>
      </termination>
    </solver>
    <problemBenchmarks>
      <inputSolutionFile>../../data/print-shop.json</inputSolutionFile>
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
    <name>planifier</name>
    <solver>
      <customPhase>
        <customPhaseCommandClass>dev.telar.flowshop.solver.PlanifierPhase</customPhaseCommandClass>
        <customProperties>
          <property name="pivotRounds" value="2"/>
        </customProperties>
      </customPhase>
    </solver>
  </solverBenchmark>

  <solverBenchmark>
    <name>default</name>
    <solver>
      <customPhase>
        <customPhaseCommandClass>dev.telar.flowshop.solver.RulePhase</customPhaseCommandClass>
        <customProperties>
          <property name="rule" value="CDS"/>
        </customProperties>
      </customPhase>
      <localSearch>
        <moveIteratorFactory>
          <moveIteratorFactoryClass>dev.telar.flowshop.solver.PortfolioSearch</moveIteratorFactoryClass>
          <moveIteratorFactoryCustomProperties>
            <property name="beamShare" value="-1"/>
            <property name="memoryMb" value="256"/>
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
