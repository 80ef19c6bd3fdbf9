<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.wearout.feature" label="Wearout" version="${project.version}" provider-name="Wearout">
  <description>
    Nodes for lifetime analysis: what shortens the life of pipes, vehicles or parts, what will fail
    next, and what to renew first.
  </description>
  <license url="https://www.apache.org/licenses/LICENSE-2.0">
    Wearout is licensed under the Apache License, Version 2.0. It comes without warranty.

    The bundle org.wearout.steps holds an unchanged copy of JFreeChart (copyright David Gilbert and
    contributors) as lib/jfreechart.jar, under the GNU Lesser General Public License, version 2.1 or
    later. You may replace that file with another build. Its source is at
    https://github.com/jfree/jfreechart.
  </license>
  <plugin id="org.wearout.core" version="${project.version}" unpack="false"/>
  <plugin id="org.wearout.steps" version="${project.version}" unpack="false"/>
  <plugin id="org.wearout.knime" version="${project.version}" unpack="false"/>
</feature>
