<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-18T21:27:19.508Z</last-modified>
    <description>The test workflow of Time-Scale Estimator, on simulated data. Finds whether units wear by age or by use, and how much use is worth how much age.</description>
</workflow-metadata>