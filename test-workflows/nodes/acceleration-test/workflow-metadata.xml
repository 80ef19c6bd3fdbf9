<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-20T01:53:37.962Z</last-modified>
    <description>The test workflow of Acceleration Test, on simulated data. Gives the life in service from an accelerated test, and checks whether its law fits.</description>
</workflow-metadata>