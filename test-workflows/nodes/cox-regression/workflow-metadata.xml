<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-18T21:27:09.884Z</last-modified>
    <description>The test workflow of Cox Regression, on simulated data. Finds what raises or lowers the failure rate, without assuming how it changes with age.</description>
</workflow-metadata>