<?xml version="1.0" encoding="UTF-8"?>
<!-- Late acceptance over one move of our own, from the jobs in the order of their file. -->
<solver xmlns="https://timefold.ai/xsd/solver">
  <customPhase>
    <customPhaseCommandClass>dev.telar.flowshop.solver.RulePhase</customPhaseCommandClass>
    <customProperties>
      <property name="rule" value="FIFO"/>
    </customProperties>
  </customPhase>
  <localSearch>
    <moveIteratorFactory>
      <moveIteratorFactoryClass>example.ReinsertBlock</moveIteratorFactoryClass>
      <moveIteratorFactoryCustomProperties>
        <property name="length" value="4"/>
      </moveIteratorFactoryCustomProperties>
    </moveIteratorFactory>
  </localSearch>
</solver>
