<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-20T01:26:40.629Z</last-modified>
    <description>The test workflow of Test Planner, on simulated data. Works out how many units to test, or for how long, to demonstrate a reliability.</description>
</workflow-metadata>