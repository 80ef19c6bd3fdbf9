<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-20T02:06:23.433Z</last-modified>
    <description>The test workflow of Replacement Age, on simulated data. Finds the age at which replacing a unit before it fails costs least, or says that it does not pay.</description>
</workflow-metadata>