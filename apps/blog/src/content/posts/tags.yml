announcements:
  label: Announcements
  description: What is new in Explainer.
i18n:
  label: Languages
  description: What it takes for a site to work in every language.
design:
  label: Design
  description: Layout, type and CSS.
internals:
  label: Internals
  description: How Explainer works inside.
