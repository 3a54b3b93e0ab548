<?xml version="1.0" encoding="UTF-8"?>
<!-- Timefold's defaults, the paper's method and Telar's own search on a hedging problem.

     Run it with: telar benchmark solverConfig/benchmark/hedging.xml
     Problems named after it on the command line replace those below.
-->
<plannerBenchmark xmlns="https://timefold.ai/xsd/benchmark">
  <benchmarkDirectory>telar-benchmark/hedging</benchmarkDirectory>
  <warmUpSecondsSpentLimit>3</warmUpSecondsSpentLimit>

  <!-- What every config shares. Telar fills in the solution, entity and score classes. -->
  <inheritedSolverBenchmark>
    <solver>
      <termination>
        <secondsSpentLimit>3</secondsSpentLimit>
      </termination>
    </solver>
    <problemBenchmarks>
      <inputSolutionFile>../../data/failing-machine.json</inputSolutionFile>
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
    <name>h236</name>
    <solver>
      <customPhase>
        <customPhaseCommandClass>dev.telar.hedging.solver.HeuristicPhase</customPhaseCommandClass>
        <customProperties>
          <property name="rule" value="H236"/>
        </customProperties>
      </customPhase>
    </solver>
  </solverBenchmark>

  <solverBenchmark>
    <name>default</name>
    <solver>
      <customPhase>
        <customPhaseCommandClass>dev.telar.hedging.solver.HeuristicPhase</customPhaseCommandClass>
        <customProperties>
          <property name="rule" value="H3"/>
        </customProperties>
      </customPhase>
      <localSearch>
        <moveIteratorFactory>
          <moveIteratorFactoryClass>dev.telar.hedging.solver.SubsetSearch</moveIteratorFactoryClass>
          <moveIteratorFactoryCustomProperties>
            <property name="firstWidth" value="16"/>
            <property name="memoryMb" value="256"/>
            <property name="unrestrictedUpTo" value="20"/>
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
