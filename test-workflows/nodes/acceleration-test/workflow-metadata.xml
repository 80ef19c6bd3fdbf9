<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-18T21:27:01.718Z</last-modified>
    <description>The test workflow of Acceleration Test, on simulated data. Checks whether an acceleration law fits a life test, and gives the acceleration factors.</description>
</workflow-metadata>