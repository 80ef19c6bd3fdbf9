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
        <entry key="timeUnit" type="xstring" value="years"/>
        <entry key="failureCounts" type="xboolean" value="true"/>
        <entry key="emptyIfRefused" type="xboolean" value="false"/>
        <entry key="variablePrefix" type="xstring" value="ltrc_builder_"/>
        <entry key="guessing_Internals" type="xboolean" value="false"/>
    </config>
    <config key="view">
        <entry key="part" type="xstring" value=""/>
    </config>
    <entry key="customDescription" type="xstring" value="ltrc-builder"/>
    <entry key="state" type="xstring" value="IDLE"/>
    <entry key="factory" type="xstring" value="org.wearout.knime.nodes.LtrcBuilderNodeFactory"/>
    <entry key="node-name" type="xstring" value="LTRC Builder"/>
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
        <config key="Lifetimes">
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
    </config>
    <entry key="name" type="xstring" value="LTRC Builder"/>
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
