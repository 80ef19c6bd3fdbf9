<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-18T21:27:15.757Z</last-modified>
    <description>The test workflow of Local Linear Survival, on simulated data. Draws a smooth survival curve without assuming a distribution, for all units or for chosen kinds of unit.</description>
</workflow-metadata>