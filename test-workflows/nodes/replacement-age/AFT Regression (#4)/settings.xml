<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
    <entry key="node_file" type="xstring" value="settings.xml"/>
    <config key="flow_stack"/>
    <config key="internal_node_subsettings">
        <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
    </config>
    <config key="model">
        <entry key="method" type="xstring" value="weibull"/>
        <entry key="shapeBy" type="xstring" value=""/>
        <entry key="lifetimes" type="xstring" value="builder"/>
        <entry key="entry" type="xstring" value=""/>
        <entry key="exit" type="xstring" value=""/>
        <entry key="event" type="xstring" value=""/>
        <entry key="eventValue" type="xstring" value=""/>
        <entry key="lower" type="xstring" value=""/>
        <entry key="upper" type="xstring" value=""/>
        <entry key="weight" type="xstring" value=""/>
        <entry key="invalidRows" type="xstring" value="refuse"/>
        <config key="covariates">
            <entry key="array-size" type="xint" value="4"/>
            <entry key="0" type="xstring" value="material"/>
            <entry key="1" type="xstring" value="diameter"/>
            <entry key="2" type="xstring" value="length"/>
            <entry key="3" type="xstring" value="soil"/>
        </config>
        <config key="categorical">
            <entry key="array-size" type="xint" value="0"/>
        </config>
        <config key="log">
            <entry key="array-size" type="xint" value="2"/>
            <entry key="0" type="xstring" value="diameter"/>
            <entry key="1" type="xstring" value="length"/>
        </config>
        <entry key="reference" type="xstring" value=""/>
        <entry key="defaultReference" type="xstring" value="first"/>
        <entry key="missingLevels" type="xstring" value="exclude"/>
        <entry key="interactions" type="xstring" value=""/>
        <config key="smooth">
            <entry key="array-size" type="xint" value="0"/>
        </config>
        <entry key="limitMethod" type="xstring" value="wald"/>
        <entry key="errors" type="xstring" value="bootstrap"/>
        <entry key="replicates" type="xint" value="1000"/>
        <entry key="confidence" type="xdouble" value="0.95"/>
        <entry key="seed" type="xint" value="1"/>
        <entry key="emptyIfRefused" type="xboolean" value="false"/>
        <entry key="variablePrefix" type="xstring" value="aft_regression_"/>
        <entry key="guessing_Internals" type="xboolean" value="false"/>
    </config>
    <config key="view">
        <entry key="part" type="xstring" value=""/>
    </config>
    <entry key="customDescription" type="xstring" value="aft-regression"/>
    <entry key="state" type="xstring" value="IDLE"/>
    <entry key="factory" type="xstring" value="org.wearout.knime.nodes.AftRegressionNodeFactory"/>
    <entry key="node-name" type="xstring" value="AFT Regression"/>
    <entry key="node-bundle-name" type="xstring" value="Wearout nodes"/>
    <entry key="node-bundle-symbolic-name" type="xstring" value="org.wearout.knime"/>
    <entry key="node-bundle-vendor" type="xstring" value="Wearout"/>
    <entry key="node-bundle-version" type="xstring" value="1.0.0"/>
    <entry key="node-feature-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-symbolic-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-vendor" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-version" type="xstring" value="0.0.0"/>
    <config key="factory_settings"/>
    <config key="node_creation_config">
        <config key="Inputs"/>
        <config key="Model">
            <config key="port_0">
                <entry key="object_class" type="xstring" value="org.wearout.knime.port.SurvivalModelPortObject"/>
            </config>
        </config>
        <config key="Coefficients">
            <config key="port_0">
                <entry key="object_class" type="xstring" value="org.knime.core.node.BufferedDataTable"/>
            </config>
        </config>
        <config key="Summary">
            <config key="port_0">
                <entry key="object_class" type="xstring" value="org.knime.core.node.BufferedDataTable"/>
            </config>
        </config>
        <config key="Chart">
            <config key="port_0">
                <entry key="object_class" type="xstring" value="org.knime.core.node.port.image.ImagePortObject"/>
            </config>
        </config>
    </config>
    <entry key="name" type="xstring" value="AFT Regression"/>
    <entry key="hasContent" type="xboolean" value="false"/>
    <entry key="isInactive" type="xboolean" value="false"/>
    <config key="ports">
        <config key="port_1">
            <entry key="index" type="xint" value="1"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
        <config key="port_2">
            <entry key="index" type="xint" value="2"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
        <config key="port_3">
            <entry key="index" type="xint" value="3"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
        <config key="port_4">
            <entry key="index" type="xint" value="4"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
    </config>
    <config key="filestores">
        <entry key="file_store_location" type="xstring" isnull="true" value=""/>
        <entry key="file_store_id" type="xstring" isnull="true" value=""/>
    </config>
</config>
