<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
    <entry key="node_file" type="xstring" value="settings.xml"/>
    <config key="flow_stack"/>
    <config key="internal_node_subsettings">
        <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
    </config>
    <config key="model">
        <entry key="scale" type="xstring" value="linear"/>
        <entry key="method" type="xstring" value="rank"/>
        <entry key="rankWeight" type="xstring" value="average-rate"/>
        <entry key="failuresOnly" type="xboolean" value="false"/>
        <entry key="timeUnit" type="xstring" value="years"/>
        <config key="usage">
            <entry key="array-size" type="xint" value="1"/>
            <entry key="0" type="xstring" value="km"/>
        </config>
        <config key="exponent">
            <entry key="array-size" type="xint" value="0"/>
        </config>
        <entry key="id" type="xstring" value="van_id"/>
        <entry key="readingId" type="xstring" value=""/>
        <config key="readingUsage">
            <entry key="array-size" type="xint" value="1"/>
            <entry key="0" type="xstring" value="km"/>
        </config>
        <entry key="readAt" type="xstring" value="date"/>
        <entry key="readingAge" type="xstring" value=""/>
        <entry key="readingDate" type="xstring" value="read_on"/>
        <entry key="installed" type="xstring" value="bought"/>
        <entry key="dateFormat" type="xstring" value="auto"/>
        <entry key="centuryEnd" type="xstring" value=""/>
        <entry key="lifetimes" type="xstring" value="builder"/>
        <entry key="entry" type="xstring" value=""/>
        <entry key="exit" type="xstring" value=""/>
        <entry key="event" type="xstring" value=""/>
        <entry key="eventValue" type="xstring" value=""/>
        <entry key="weight" type="xstring" value=""/>
        <entry key="invalidRows" type="xstring" value="refuse"/>
        <entry key="replicates" type="xint" value="1000"/>
        <entry key="confidence" type="xdouble" value="0.95"/>
        <entry key="testedEta" type="xdouble" value="0.0"/>
        <entry key="seed" type="xint" value="1"/>
    </config>
    <entry key="customDescription" type="xstring" value="time-scale-estimator"/>
    <entry key="state" type="xstring" value="IDLE"/>
    <entry key="factory" type="xstring" value="org.wearout.knime.nodes.TimeScaleEstimatorNodeFactory"/>
    <entry key="node-name" type="xstring" value="Time-Scale Estimator"/>
    <entry key="node-bundle-name" type="xstring" value="Wearout nodes"/>
    <entry key="node-bundle-symbolic-name" type="xstring" value="org.wearout.knime"/>
    <entry key="node-bundle-vendor" type="xstring" value="Wearout"/>
    <entry key="node-bundle-version" type="xstring" value="1.0.0"/>
    <entry key="node-feature-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-symbolic-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-vendor" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-version" type="xstring" value="0.0.0"/>
    <config key="factory_settings"/>
    <entry key="name" type="xstring" value="Time-Scale Estimator"/>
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
    </config>
    <config key="filestores">
        <entry key="file_store_location" type="xstring" isnull="true" value=""/>
        <entry key="file_store_id" type="xstring" isnull="true" value=""/>
    </config>
</config>
