# Prometheus rules. Every replica reports the whole market's figures, so they are taken with max. The runbook has a
# section for each alert.
groups:
  - name: gridsettle
    rules:
      - alert: ReplicaDown
        expr: sum(up{job="gridsettle"}) < 2 or absent(up{job="gridsettle"})
        for: 5m
        labels: {severity: critical}
        annotations: {summary: Fewer than two replicas answer}
      - alert: RequestsFailing
        expr: sum(rate(http_server_requests_seconds_count{job="gridsettle", status=~"5.."}[5m])) > 0
        for: 5m
        labels: {severity: critical}
        annotations: {summary: Requests are answered with 500 or 503}
      - alert: RunStuck
        expr: max(gridsettle_oldest_job_seconds) > 900
        labels: {severity: warning}
        annotations: {summary: A run has been under way for 15 minutes}
      - alert: RunFailed
        expr: max(delta(gridsettle_runs{status="failed"}[1h])) > 0
        labels: {severity: critical}
        annotations: {summary: A run has failed}
      - alert: ManyEstimates
        expr: max(gridsettle_estimated_ratio) > 0.05
        labels: {severity: warning}
        annotations: {summary: More than 5% of the newest run's readings are estimates}
      - alert: DeadlineMissed
        expr: max(gridsettle_deadlines_missed) > 0
        for: 1h
        labels: {severity: warning}
        annotations: {summary: A task of the agenda is late}
      - alert: PaymentOverdue
        expr: max(gridsettle_overdue_dollars) > 0
        labels: {severity: warning}
        annotations: {summary: An invoice is unpaid past its Payment Date}
      - alert: CashUnreconciled
        expr: max(gridsettle_reconciliation_open_items) > 0
        for: 1h
        labels: {severity: critical}
        annotations: {summary: The ledger's cash differs from the bank's}
      - alert: BankStatementMissing
        expr: max(gridsettle_reconciliation_missing_statements) > 0
        for: 4d
        labels: {severity: warning}
        annotations: {summary: A bank statement has been missing for longer than a long weekend}
      - alert: DeliveriesFailing
        expr: max by (channel) (gridsettle_deliveries_retrying) > 0
        for: 1h
        labels: {severity: warning}
        annotations: {summary: Mail or calls of webhooks have been failing for an hour}
      - alert: DeliveryGivenUp
        expr: max by (channel) (gridsettle_deliveries_failed - min_over_time(gridsettle_deliveries_failed[1h])) > 0
        labels: {severity: warning}
        annotations: {summary: A mail or a call of a webhook has been given up}
