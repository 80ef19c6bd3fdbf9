<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-18T21:27:12.445Z</last-modified>
    <description>The test workflow of Farrington Model, on simulated data. Finds what raises the failure rate when failures are known only to lie between two ages.</description>
</workflow-metadata>