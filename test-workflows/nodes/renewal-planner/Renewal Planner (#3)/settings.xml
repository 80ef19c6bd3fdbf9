<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
    <entry key="node_file" type="xstring" value="settings.xml"/>
    <config key="flow_stack"/>
    <config key="internal_node_subsettings">
        <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
    </config>
    <config key="model">
        <entry key="installed" type="xstring" value="installed"/>
        <entry key="id" type="xstring" value="pipe_id"/>
        <entry key="removed" type="xstring" value=""/>
        <entry key="failed" type="xstring" value="break_date"/>
        <entry key="failureId" type="xstring" value="pipe_id"/>
        <entry key="mergeWithin" type="xstring" value=""/>
        <entry key="windowStart" type="xstring" value="2005-01-01"/>
        <entry key="windowEnd" type="xstring" value="2024-12-31"/>
        <entry key="dateFormat" type="xstring" value="auto"/>
        <entry key="centuryEnd" type="xstring" value=""/>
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
        <entry key="invalidRows" type="xstring" value="refuse"/>
        <entry key="length" type="xstring" value="length"/>
        <entry key="lengthUnit" type="xstring" value="m"/>
        <entry key="horizon" type="xint" value="5"/>
        <entry key="consequence" type="xstring" value=""/>
        <entry key="cost" type="xstring" value=""/>
        <entry key="budget" type="xdouble" value="15000.0"/>
        <entry key="renewAs" type="xstring" value="material=PVC"/>
        <entry key="group" type="xstring" value="material"/>
        <entry key="backtestFrom" type="xstring" value="2020"/>
        <entry key="trend" type="xstring" value="auto"/>
        <entry key="recentFailure" type="xstring" value="auto"/>
        <entry key="confidence" type="xdouble" value="0.95"/>
        <entry key="seed" type="xint" value="1"/>
        <entry key="emptyIfRefused" type="xboolean" value="false"/>
        <entry key="variablePrefix" type="xstring" value="renewal_planner_"/>
        <entry key="guessing_Internals" type="xboolean" value="false"/>
    </config>
    <config key="view">
        <entry key="part" type="xstring" value=""/>
    </config>
    <entry key="customDescription" type="xstring" value="renewal-planner"/>
    <entry key="state" type="xstring" value="IDLE"/>
    <entry key="factory" type="xstring" value="org.wearout.knime.nodes.RenewalPlannerNodeFactory"/>
    <entry key="node-name" type="xstring" value="Renewal Planner"/>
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
        <config key="Ranking">
            <config key="port_0">
                <entry key="object_class" type="xstring" value="org.knime.core.node.BufferedDataTable"/>
            </config>
        </config>
        <config key="Shortlist">
            <config key="port_0">
                <entry key="object_class" type="xstring" value="org.knime.core.node.BufferedDataTable"/>
            </config>
        </config>
        <config key="Forecast">
            <config key="port_0">
                <entry key="object_class" type="xstring" value="org.knime.core.node.BufferedDataTable"/>
            </config>
        </config>
        <config key="Backtest">
            <config key="port_0">
                <entry key="object_class" type="xstring" value="org.knime.core.node.BufferedDataTable"/>
            </config>
        </config>
        <config key="Backtest forecast">
            <config key="port_0">
                <entry key="object_class" type="xstring" value="org.knime.core.node.BufferedDataTable"/>
            </config>
        </config>
        <config key="Coefficients">
            <config key="port_0">
                <entry key="object_class" type="xstring" value="org.knime.core.node.BufferedDataTable"/>
            </config>
        </config>
        <config key="Excluded">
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
        <config key="Gains">
            <config key="port_0">
                <entry key="object_class" type="xstring" value="org.knime.core.node.port.image.ImagePortObject"/>
            </config>
        </config>
        <config key="Model">
            <config key="port_0">
                <entry key="object_class" type="xstring" value="org.wearout.knime.port.SurvivalModelPortObject"/>
            </config>
        </config>
    </config>
    <entry key="name" type="xstring" value="Renewal Planner"/>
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
        <config key="port_11">
            <entry key="index" type="xint" value="11"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
    </config>
    <config key="filestores">
        <entry key="file_store_location" type="xstring" isnull="true" value=""/>
        <entry key="file_store_id" type="xstring" isnull="true" value=""/>
    </config>
</config>
