<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-18T21:27:19.001Z</last-modified>
    <description>The test workflow of Survival Predictor, on simulated data. Predicts each unit's life, and its chance of failing soon, from any Wearout model.</description>
</workflow-metadata>