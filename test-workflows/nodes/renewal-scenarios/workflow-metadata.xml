<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-20T01:45:44.469Z</last-modified>
    <description>The test workflow of Renewal Scenarios, on simulated data. Says what each yearly budget buys, and which jobs to do in which year.</description>
</workflow-metadata>