<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-18T21:27:17.802Z</last-modified>
    <description>The test workflow of ROC Analysis, on simulated data. Measures how well a score parts the units that failed from those that did not.</description>
</workflow-metadata>