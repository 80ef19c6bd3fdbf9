<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.knime.workbench.repository.categories">
    <category path="/community" level-id="wearout" name="Wearout"
        description="Lifetime analysis: what shortens life, what fails next, what to renew first"
        icon="org/wearout/knime/icons/wearout.png"/>
    <!-- categories -->
  </extension>

  <extension point="org.knime.workbench.repository.nodes">
    <!-- steps -->
    <node category-path="/community/wearout/predict" factory-class="org.wearout.knime.files.SurvivalModelReaderNodeFactory"/>
    <node category-path="/community/wearout/predict" factory-class="org.wearout.knime.files.SurvivalModelWriterNodeFactory"/>
  </extension>

  <extension point="org.knime.core.PortType">
    <portType name="Survival Model" color="#0072b2"
        objectClass="org.wearout.knime.port.SurvivalModelPortObject"
        objectSerializer="org.wearout.knime.port.SurvivalModelPortObject$Serializer"
        specClass="org.wearout.knime.port.SurvivalModelPortObjectSpec"
        specSerializer="org.wearout.knime.port.SurvivalModelPortObjectSpec$Serializer"/>
  </extension>
</plugin>
