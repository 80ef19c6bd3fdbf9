<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-18T21:27:07.428Z</last-modified>
    <description>The test workflow of Covariate Screening, on simulated data. Picks, from many correlated covariates, the few that tell most about life.</description>
</workflow-metadata>