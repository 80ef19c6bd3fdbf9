<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-18T21:27:04.517Z</last-modified>
    <description>The test workflow of AFT Regression, on simulated data. Finds what shortens or lengthens life, and by how much.</description>
</workflow-metadata>