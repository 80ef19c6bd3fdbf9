<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-18T21:27:14.107Z</last-modified>
    <description>The test workflow of Interval Builder, on simulated data. Turns years of failure, or inspections, into the ages between which each unit failed.</description>
</workflow-metadata>