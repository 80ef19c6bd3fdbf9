<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-18T21:27:14.483Z</last-modified>
    <description>The test workflow of Kernel Conditional Survival, on simulated data. Gives the survival curve of units like a given one, and ranks the covariates by influence, without assuming how they act.</description>
</workflow-metadata>