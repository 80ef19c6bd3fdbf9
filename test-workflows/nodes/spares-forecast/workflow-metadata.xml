<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-20T02:06:31.498Z</last-modified>
    <description>The test workflow of Spares Forecast, on simulated data. Forecasts how many spares the units in service will need, and the stock that meets a service level.</description>
</workflow-metadata>