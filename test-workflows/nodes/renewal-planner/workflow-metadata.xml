<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-20T01:46:45.029Z</last-modified>
    <description>The test workflow of Renewal Planner, on simulated data. Says what will fail next, how many failures to expect, and what to renew first.</description>
</workflow-metadata>