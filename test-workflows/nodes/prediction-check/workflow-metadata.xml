<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-20T01:36:39.382Z</last-modified>
    <description>The test workflow of Prediction Check, on simulated data. Tells whether a model's chances of failing came true on units that it has not seen.</description>
</workflow-metadata>