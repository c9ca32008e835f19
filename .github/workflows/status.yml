# A monitor reports a change with a `status-change` dispatch. This records it, and deploys the site.
name: Status

on:
  repository_dispatch:
    types: [status-change]

permissions: {}

jobs:
  # No concurrency group: GitHub keeps only one waiting run of a group, and every change counts.
  record:
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: write
    outputs:
      changed: ${{ steps.record.outputs.changed }}
    steps:
      - uses: actions/checkout@v5
      - uses: pnpm/action-setup@v4
      - uses: actions/setup-node@v5
        with:
          node-version: 24
          cache: pnpm
      - run: pnpm install --frozen-lockfile
      - name: Set the status, and commit
        id: record
        # The payload is never written into the script, so that it stays text.
        env:
          COMPONENT: ${{ github.event.client_payload.component }}
          STATUS: ${{ github.event.client_payload.status }}
          TITLE: ${{ github.event.client_payload.title }}
          SEVERITY: ${{ github.event.client_payload.severity }}
        run: |
          git config user.name 'github-actions[bot]'
          git config user.email '41898282+github-actions[bot]@users.noreply.github.com'
          # If another run pushes first, the change is made again on top of it.
          for attempt in 1 2 3 4 5 6 7 8; do
            git fetch --quiet origin "$GITHUB_REF_NAME"
            git reset --quiet --hard FETCH_HEAD
            pnpm exec explainer status set --title="$TITLE" --severity="$SEVERITY" -- "$COMPONENT" "$STATUS"
            git add apps/website/src/content/status
            if git diff --cached --quiet; then exit 0; fi
            git commit --quiet --message="Set $COMPONENT to $STATUS"
            if git push --quiet origin "HEAD:$GITHUB_REF_NAME"; then
              echo 'changed=true' >> "$GITHUB_OUTPUT"
              exit 0
            fi
            sleep "$((RANDOM % 3 + attempt))"
          done
          exit 1

  # A push with the workflow's own token starts no other workflow.
  deploy:
    needs: record
    if: needs.record.outputs.changed == 'true'
    permissions:
      contents: read
      pages: write
      id-token: write
    uses: ./.github/workflows/pages.yml
    with:
      ref: ${{ github.ref }}
