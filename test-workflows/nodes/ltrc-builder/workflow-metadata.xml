<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-18T21:27:16.587Z</last-modified>
    <description>The test workflow of LTRC Builder, on simulated data. Turns a register of units and a failure log into lifetimes that the other nodes can analyse.</description>
</workflow-metadata>