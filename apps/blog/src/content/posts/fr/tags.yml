announcements:
  label: Annonces
  description: Les nouveautés d’Explainer.
i18n:
  label: Langues
  description: Ce qu’il faut pour qu’un site fonctionne dans toutes les langues.
design:
  label: Design
  description: Mise en page, typographie et CSS.
internals:
  label: Coulisses
  description: Le fonctionnement interne d’Explainer.
