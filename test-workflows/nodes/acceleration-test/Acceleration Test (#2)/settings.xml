<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
    <entry key="node_file" type="xstring" value="settings.xml"/>
    <config key="flow_stack"/>
    <config key="internal_node_subsettings">
        <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
    </config>
    <config key="model">
        <entry key="stress" type="xstring" value="temperature"/>
        <entry key="function" type="xstring" value="arrhenius"/>
        <entry key="temperatureUnit" type="xstring" value="celsius"/>
        <entry key="useStress" type="xstring" value="65"/>
        <entry key="method" type="xstring" value="weibull"/>
        <entry key="nullSlope" type="xdouble" value="0.0"/>
        <entry key="lifetimes" type="xstring" value="exit"/>
        <entry key="entry" type="xstring" value=""/>
        <entry key="exit" type="xstring" value="hours"/>
        <entry key="event" type="xstring" value="failed"/>
        <entry key="eventValue" type="xstring" value=""/>
        <entry key="lower" type="xstring" value=""/>
        <entry key="upper" type="xstring" value=""/>
        <entry key="weight" type="xstring" value=""/>
        <entry key="invalidRows" type="xstring" value="refuse"/>
        <config key="covariates">
            <entry key="array-size" type="xint" value="1"/>
            <entry key="0" type="xstring" value="voltage"/>
        </config>
        <config key="categorical">
            <entry key="array-size" type="xint" value="0"/>
        </config>
        <config key="log">
            <entry key="array-size" type="xint" value="1"/>
            <entry key="0" type="xstring" value="voltage"/>
        </config>
        <entry key="reference" type="xstring" value=""/>
        <entry key="useAt" type="xstring" value="voltage=35"/>
        <entry key="lifePercentiles" type="xstring" value="10, 50"/>
        <entry key="times" type="xstring" value=""/>
        <entry key="bandwidth" type="xstring" value=""/>
        <entry key="trim" type="xdouble" value="0.125"/>
        <entry key="l2Cases" type="xboolean" value="false"/>
        <entry key="replicates" type="xint" value="999"/>
        <entry key="limitMethod" type="xstring" value="auto"/>
        <entry key="confidence" type="xdouble" value="0.95"/>
        <entry key="seed" type="xint" value="1"/>
        <entry key="emptyIfRefused" type="xboolean" value="false"/>
        <entry key="variablePrefix" type="xstring" value="acceleration_test_"/>
        <entry key="guessing_Internals" type="xboolean" value="false"/>
    </config>
    <config key="view">
        <entry key="part" type="xstring" value=""/>
    </config>
    <entry key="customDescription" type="xstring" value="acceleration-test"/>
    <entry key="state" type="xstring" value="IDLE"/>
    <entry key="factory" type="xstring" value="org.wearout.knime.nodes.AccelerationTestNodeFactory"/>
    <entry key="node-name" type="xstring" value="Acceleration Test"/>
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
        <config key="Tests">
            <config key="port_0">
                <entry key="object_class" type="xstring" value="org.knime.core.node.BufferedDataTable"/>
            </config>
        </config>
        <config key="Factors">
            <config key="port_0">
                <entry key="object_class" type="xstring" value="org.knime.core.node.BufferedDataTable"/>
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
        <config key="Histogram">
            <config key="port_0">
                <entry key="object_class" type="xstring" value="org.knime.core.node.port.image.ImagePortObject"/>
            </config>
        </config>
        <config key="Estimates">
            <config key="port_0">
                <entry key="object_class" type="xstring" value="org.knime.core.node.BufferedDataTable"/>
            </config>
        </config>
        <config key="Probability plot">
            <config key="port_0">
                <entry key="object_class" type="xstring" value="org.knime.core.node.port.image.ImagePortObject"/>
            </config>
        </config>
        <config key="Life plot">
            <config key="port_0">
                <entry key="object_class" type="xstring" value="org.knime.core.node.port.image.ImagePortObject"/>
            </config>
        </config>
    </config>
    <entry key="name" type="xstring" value="Acceleration Test"/>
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
        <config key="port_5">
            <entry key="index" type="xint" value="5"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
        <config key="port_6">
            <entry key="index" type="xint" value="6"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
        <config key="port_7">
            <entry key="index" type="xint" value="7"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
        <config key="port_8">
            <entry key="index" type="xint" value="8"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
        <config key="port_9">
            <entry key="index" type="xint" value="9"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
        <config key="port_10">
            <entry key="index" type="xint" value="10"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
    </config>
    <config key="filestores">
        <entry key="file_store_location" type="xstring" isnull="true" value=""/>
        <entry key="file_store_id" type="xstring" isnull="true" value=""/>
    </config>
</config>
