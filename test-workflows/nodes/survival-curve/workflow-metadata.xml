<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-18T21:27:18.381Z</last-modified>
    <description>The test workflow of Survival Curve, on simulated data. Shows what share of units still work at each age, and whether groups differ.</description>
</workflow-metadata>