explainer:
  name: Explainer
  title: The project
  description: News and design notes from the Explainer project.
  image_url: /logo.svg
