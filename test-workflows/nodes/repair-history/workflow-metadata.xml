<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-20T02:06:05.344Z</last-modified>
    <description>The test workflow of Repair History, on simulated data. Tells whether units that are repaired again and again are getting worse, which stand out, and how many repairs to expect.</description>
</workflow-metadata>