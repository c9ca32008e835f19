explainer:
  title: Le projet
  description: Actualités et notes de conception du projet Explainer.
