<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-20T01:28:10.715Z</last-modified>
    <description>The test workflow of Failure Modes, on simulated data. Separates the ways in which units fail, and shows what removing each would gain.</description>
</workflow-metadata>