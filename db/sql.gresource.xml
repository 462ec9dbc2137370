<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/lcdqc/db">
    <!-- Applied in the order of their names. A released migration is never edited. -->
    <file>migrations/0001-lots-and-runs.sql</file>
    <file>migrations/0002-setups-and-approvals.sql</file>
    <file>migrations/0003-plan-kinds.sql</file>
    <file>migrations/0004-people.sql</file>
    <file>migrations/0005-lot-life.sql</file>
    <file>migrations/0006-switching.sql</file>
    <file>migrations/0007-audit-trail.sql</file>
    <file>migrations/0008-trials.sql</file>
    <file>migrations/0009-findings.sql</file>
    <file>migrations/0010-line.sql</file>
    <file>migrations/0011-letterhead.sql</file>
    <file>migrations/0012-summaries.sql</file>
    <file>migrations/0013-drawn-units.sql</file>
    <file>migrations/0014-lot-revisions.sql</file>
    <file>migrations/0015-approved-changes.sql</file>

    <file>queries/actions.sql</file>
    <file>queries/approvals.sql</file>
    <file>queries/audit.sql</file>
    <file>queries/connection.sql</file>
    <file>queries/copy.sql</file>
    <file>queries/corrections.sql</file>
    <file>queries/findings.sql</file>
    <file>queries/history.sql</file>
    <file>queries/letterhead.sql</file>
    <file>queries/life.sql</file>
    <file>queries/line.sql</file>
    <file>queries/lots.sql</file>
    <file>queries/plans.sql</file>
    <file>queries/people.sql</file>
    <file>queries/progress.sql</file>
    <file>queries/qualifications.sql</file>
    <file>queries/runs.sql</file>
    <file>queries/setups.sql</file>
    <file>queries/suppliers.sql</file>
    <file>queries/trials.sql</file>
    <file>queries/verify.sql</file>
  </gresource>
</gresources>
