<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-20T02:06:18.048Z</last-modified>
    <description>The test workflow of Warranty Forecast, on simulated data. Forecasts warranty returns and their cost for each coming period, and the reserve to hold.</description>
</workflow-metadata>