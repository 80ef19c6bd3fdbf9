<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-18T21:27:06.023Z</last-modified>
    <description>The test workflow of C-Index, on simulated data. Measures how well a score picks the units that fail first.</description>
</workflow-metadata>