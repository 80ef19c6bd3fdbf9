<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-20T01:27:20.632Z</last-modified>
    <description>The test workflow of Life Data Analysis, on simulated data. Fits a distribution such as the Weibull, and gives B-lives with limits that hold for few failures.</description>
</workflow-metadata>