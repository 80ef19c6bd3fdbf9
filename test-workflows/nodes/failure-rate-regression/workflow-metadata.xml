<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-18T21:27:11.726Z</last-modified>
    <description>The test workflow of Failure Rate Regression, on simulated data. Finds what makes units fail more often, from counts of failures.</description>
</workflow-metadata>