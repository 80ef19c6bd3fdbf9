<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
    <entry key="node_file" type="xstring" value="settings.xml"/>
    <config key="flow_stack"/>
    <config key="internal_node_subsettings">
        <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
    </config>
    <config key="model">
        <entry key="lifetimes" type="xstring" value="exit"/>
        <entry key="entry" type="xstring" value=""/>
        <entry key="exit" type="xstring" value="km"/>
        <entry key="event" type="xstring" value="claim"/>
        <entry key="eventValue" type="xstring" value=""/>
        <entry key="lower" type="xstring" value=""/>
        <entry key="upper" type="xstring" value=""/>
        <entry key="weight" type="xstring" value=""/>
        <entry key="invalidRows" type="xstring" value="refuse"/>
        <config key="covariates">
            <entry key="array-size" type="xint" value="12"/>
            <entry key="0" type="xstring" value="speed"/>
            <entry key="1" type="xstring" value="trip_length"/>
            <entry key="2" type="xstring" value="cold_starts"/>
            <entry key="3" type="xstring" value="idle_share"/>
            <entry key="4" type="xstring" value="load"/>
            <entry key="5" type="xstring" value="torque"/>
            <entry key="6" type="xstring" value="fuel_use"/>
            <entry key="7" type="xstring" value="engine_speed"/>
            <entry key="8" type="xstring" value="oil_temperature"/>
            <entry key="9" type="xstring" value="air_temperature"/>
            <entry key="10" type="xstring" value="braking"/>
            <entry key="11" type="xstring" value="altitude"/>
        </config>
        <config key="categorical">
            <entry key="array-size" type="xint" value="0"/>
        </config>
        <config key="log">
            <entry key="array-size" type="xint" value="0"/>
        </config>
        <entry key="reference" type="xstring" value=""/>
        <entry key="criterion" type="xstring" value="cox"/>
        <entry key="subsetsPerSize" type="xint" value="3"/>
        <entry key="seed" type="xint" value="1"/>
    </config>
    <entry key="customDescription" type="xstring" value="covariate-screening"/>
    <entry key="state" type="xstring" value="IDLE"/>
    <entry key="factory" type="xstring" value="org.wearout.knime.nodes.CovariateScreeningNodeFactory"/>
    <entry key="node-name" type="xstring" value="Covariate Screening"/>
    <entry key="node-bundle-name" type="xstring" value="Wearout nodes"/>
    <entry key="node-bundle-symbolic-name" type="xstring" value="org.wearout.knime"/>
    <entry key="node-bundle-vendor" type="xstring" value="Wearout"/>
    <entry key="node-bundle-version" type="xstring" value="1.0.0"/>
    <entry key="node-feature-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-symbolic-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-vendor" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-version" type="xstring" value="0.0.0"/>
    <config key="factory_settings"/>
    <entry key="name" type="xstring" value="Covariate Screening"/>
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
    </config>
    <config key="filestores">
        <entry key="file_store_location" type="xstring" isnull="true" value=""/>
        <entry key="file_store_id" type="xstring" isnull="true" value=""/>
    </config>
</config>
